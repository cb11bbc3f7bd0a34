import type { ɵCodec } from 'ngx-image-intake/core';
import library from 'utif2/UTIF.js' with { loader: 'file' };
import { createDecode } from './decode.generated';

export const codec: ɵCodec = { library, globalName: 'UTIF', moduleUrl: import.meta.url, createDecode };
