import { codecError } from '../../core/src/codec/codec';
import { pixelsToBitmap } from '../../core/src/codec/pixels-to-bitmap';
import { readBytes } from '../../core/src/read/read-bytes';
import { decodeHeic } from './decode-heic';
import type { Libheif } from './libheif';

let libheif: Libheif | undefined;

export async function decode(library: unknown, blob: Blob): Promise<ImageBitmap> {
  try {
    libheif ??= await (library as () => Libheif | Promise<Libheif>)();
  } catch (cause) {
    throw codecError('unsupported-format', 'heic', 'needs WebAssembly, which is not allowed here', cause);
  }
  return pixelsToBitmap(await decodeHeic(libheif, await readBytes(blob)));
}
