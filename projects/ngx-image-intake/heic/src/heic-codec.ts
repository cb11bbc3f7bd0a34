// @ts-expect-error -- this build has no types. It holds its WebAssembly, so an app has no asset to set up.
import library from 'libheif-js/libheif-wasm/libheif-bundle.js' with { loader: 'file' };
import type { ɵCodec } from 'ngx-image-intake/core';
import { createDecode } from './decode.generated';

export const codec: ɵCodec = {
  library,
  globalName: 'libheif',
  moduleUrl: import.meta.url,
  createDecode,
  readsTiles: true,
};
