/** Hands a bitmap's memory to a canvas, with no copy. */
export function showBitmap(canvas: HTMLCanvasElement, bitmap: ImageBitmap): void {
  if (!bitmap.width) return;
  canvas.width = bitmap.width;
  canvas.height = bitmap.height;
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  bitmap.close();
}

/** Frees a canvas's pixels now, rather than when the garbage collector comes. */
export function clearCanvas(canvas: HTMLCanvasElement): void {
  if (canvas.width && canvas.hasAttribute('width'))
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(null);
  canvas.width = canvas.height = 0;
}
