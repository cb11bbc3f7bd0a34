import { blobToDataURL } from '../convert/blob-to-data-url';
import type { ImageInfo } from '../inspect/image-info';
import type { FormatDecoder } from './format-decoder';
import { explainUndecodable } from './undecodable';

/** The most pixels that every browser's canvas holds. iOS stops here. */
export const SAFE_CANVAS_PIXELS = 16_777_216;

/** Only an `<img>` draws SVG, and it neither runs the picture's scripts nor fetches what it links to. */
async function rasterize(blob: Blob, info: ImageInfo, scale: number): Promise<ImageBitmap> {
  const image = new Image();
  image.src = await blobToDataURL(blob.slice(0, blob.size, info.type));
  await image.decode();
  const { width, height } = info;
  const fitted = Math.min(
    scale,
    Math.sqrt(SAFE_CANVAS_PIXELS / (width * height)),
    16_384 / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.round(width * fitted) || 1, Math.round(height * fitted) || 1);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.transferToImageBitmap();
}

/** Decodes what the worker could not: an SVG, or a format for which the app gave a decoder. */
export async function decodeOnPage(
  blob: Blob,
  info: ImageInfo,
  scale: number,
  decoders: readonly FormatDecoder[] | undefined,
  signal: AbortSignal,
): Promise<ImageBitmap> {
  const decoder = decoders?.find(({ formats }) => formats.includes(info.format));
  if (!decoder && info.format !== 'svg') throw await explainUndecodable(blob, info);
  try {
    return await (decoder ? decoder.decode(blob, info, signal) : rasterize(blob, info, scale));
  } catch (cause) {
    signal.throwIfAborted();
    throw await explainUndecodable(blob, info, cause);
  }
}
