import { type ɵCodec, ɵcodecMissing, ɵdefineCodec, ɵpixelsToBitmap, ɵreadBytes } from 'ngx-image-intake/core';
import { decodeHeic } from './decode-heic';
import type { Libheif } from './libheif';

let libheif: Libheif | undefined;

async function loadLibheif(): Promise<Libheif> {
  try {
    // This build holds its WebAssembly, so an app has no asset to copy. It has no types.
    const bundle = (await import('libheif-js/libheif-wasm/libheif-bundle.mjs' as string)) as {
      default(): Libheif | Promise<Libheif>;
    };
    return await bundle.default();
  } catch (cause) {
    throw ɵcodecMissing('heic', cause);
  }
}

export const codec: ɵCodec = ɵdefineCodec('heic', import.meta.url, async (blob) => {
  libheif ??= await loadLibheif();
  return ɵpixelsToBitmap(await decodeHeic(libheif, await ɵreadBytes(blob)));
});
