/** The longest side of a picture for which one more copy costs nothing. */
const SMALL = 512;

/** On a page, WebKitGTK 2.50 sometimes makes a blank bitmap of a small `ImageData`. It does not from a canvas. */
export async function bitmapOf(pixels: ImageData): Promise<ImageBitmap> {
  const { width, height } = pixels;
  const context =
    Math.max(width, height) <= SMALL &&
    typeof OffscreenCanvas !== 'undefined' &&
    new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return createImageBitmap(pixels);
  context.putImageData(pixels, 0, 0);
  return context.canvas.transferToImageBitmap();
}
