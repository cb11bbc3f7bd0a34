import { showBitmap } from './show-bitmap';

/** Shows a thumbnail without waiting for a worker, if it is still wanted once it is decoded. */
export async function showSmallFile(
  canvas: HTMLCanvasElement,
  file: Blob,
  isWanted: () => boolean,
): Promise<void> {
  const bitmap = await createImageBitmap(file);
  // Chromium keeps the turn as a flag on the bitmap, which only drawing obeys.
  const upright = new OffscreenCanvas(bitmap.width, bitmap.height);
  upright.getContext('2d')?.drawImage(bitmap, 0, 0);
  bitmap.close();
  if (isWanted()) showBitmap(canvas, upright.transferToImageBitmap());
}
