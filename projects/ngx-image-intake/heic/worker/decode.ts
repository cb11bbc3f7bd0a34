import { codecError, type CodecRequest } from '../../core/src/codec/codec';
import { pixelsToBitmap, type RawPixels } from '../../core/src/codec/pixels-to-bitmap';
import { readBytes } from '../../core/src/read/read-bytes';
import { HeicFile } from './heic-file';
import { reduce } from './reduce';
import { startLibheif, type Started } from './start-libheif';
import { TileReader } from './tile-reader';

let started: Started | undefined;
/** The file that was opened last. */
let reader: TileReader | undefined;

async function open(library: unknown, blob: Blob, compiled?: WebAssembly.Module): Promise<HeicFile> {
  try {
    started ??= await startLibheif(library, compiled);
  } catch (cause) {
    throw codecError('unsupported-format', 'heic', 'needs WebAssembly, which is not allowed here', cause);
  }
  reader?.file.close();
  reader = undefined;
  return new HeicFile(started.libheif, await readBytes(blob));
}

/** libheif joins the tiles, and applies the crop, turn and mirror. */
function wholePicture(file: HeicFile): RawPixels {
  try {
    const pixels = file.withPicture(file.primary, (rows) => reduce(rows, 1));
    const premultiplied = !!file.libheif._heif_image_handle_is_premultiplied_alpha(file.primary);
    return { ...pixels, premultiplied, ...file.coloursOf(file.primary) };
  } finally {
    file.close();
  }
}

export async function decode(library: unknown, request: CodecRequest): Promise<unknown> {
  if ('share' in request) return started?.compiled;
  if ('thumbnail' in request) return reader?.thumbnail();
  if ('column' in request) return reader?.tile(request);
  if (!('open' in request)) return pixelsToBitmap(wholePicture(await open(library, request)));
  reader = new TileReader(await open(library, request.open, request.compiled));
  return reader.tiling;
}
