import { pixelsToBitmap } from '../../core/src/codec/pixels-to-bitmap';
import { readBytes } from '../../core/src/read/read-bytes';
import { decodeTiff } from './decode-tiff';
import type { Utif } from './decompress';

export async function decode(library: unknown, blob: Blob): Promise<ImageBitmap> {
  return pixelsToBitmap(await decodeTiff(library as Utif, await readBytes(blob)));
}
