import type { ɵCodec } from 'ngx-image-intake/core';
import { createDecode } from './platform-decode.generated';

export const codec: ɵCodec = { globalName: 'hevc', moduleUrl: '', createDecode, readsTiles: true };
