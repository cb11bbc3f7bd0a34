import { type ɵCodec, ɵcodecMissing, ɵdefineCodec, ɵpixelsToBitmap, ɵreadBytes } from 'ngx-image-intake/core';
import { decodeTiff } from './decode-tiff';
import type { Utif } from './decompress';

async function loadUtif(): Promise<Utif> {
  try {
    // The cast keeps out the package's own types, which pull in Node's.
    return ((await import('utif2' as string)) as { default: Utif }).default;
  } catch (cause) {
    throw ɵcodecMissing('tiff', cause);
  }
}

export const codec: ɵCodec = ɵdefineCodec('tiff', import.meta.url, async (blob) =>
  ɵpixelsToBitmap(decodeTiff(await loadUtif(), await ɵreadBytes(blob))),
);
