import { blobToDataURL } from '../convert/blob-to-data-url';
import { IntakeError, asIntakeError } from '../errors/intake-error';
import type { ImageInfo } from '../inspect/image-info';
import type { FormatDecoder } from './format-decoder';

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

function undecodable({ format }: ImageInfo, cause?: unknown): IntakeError {
  const name = format === 'jxl' ? 'JPEG XL' : format.toUpperCase();
  return ['heic', 'tiff', 'avif', 'jxl'].includes(format)
    ? new IntakeError(
        'unsupported-format',
        `This browser cannot open this ${name} picture. Save it as JPEG or PNG, and try again.`,
        { format },
      )
    : new IntakeError(
        'corrupt-image',
        `This ${name} picture cannot be opened: it is damaged, or of a rare kind. Save it again as JPEG or PNG.`,
        { format, cause },
      );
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
  if (decoder) {
    return decoder.decode(blob, info, signal).catch((cause: unknown) => {
      throw asIntakeError(cause, 'corrupt-image', undecodable(info).message);
    });
  }
  if (info.format !== 'svg') throw undecodable(info);
  return rasterize(blob, info, scale).catch((cause: unknown) => {
    throw cause instanceof IntakeError ? cause : undecodable(info, cause);
  });
}
