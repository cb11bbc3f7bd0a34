import { rgbaToThumbHash } from 'thumbhash';
import { encodeBase64 } from '../convert/base64';
import type { ImageInfo } from '../inspect/image-info';
import { openFor } from '../render/open-image';
import type { OpenOptions } from '../render/options';

/** ThumbHash takes no more than this, and keeps far less. */
const SIDE = 100;

export async function placeholderOf(
  blob: Blob,
  { width, height }: ImageInfo,
  options: OpenOptions,
): Promise<string> {
  const image = await openFor('one call', blob, options);
  const scale = Math.min(1, SIDE / Math.max(width, height));
  const size = { width: Math.ceil(width * scale - 1e-6), height: Math.ceil(height * scale - 1e-6) };
  const bitmap = await image
    .toBitmap({ ...size, signal: options.signal, priority: () => 1 })
    .finally(image.close);
  const canvas = new OffscreenCanvas(size.width, size.height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const { data } = context.getImageData(0, 0, size.width, size.height);
  return encodeBase64(rgbaToThumbHash(size.width, size.height, data));
}
