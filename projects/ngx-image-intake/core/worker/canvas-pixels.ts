import { chain, translation, type Matrix } from '../src/crop/matrix';
import { makeContext, type Context } from './canvas';
import type { Pixels } from './resample';

export function draw(context: Context, image: CanvasImageSource, matrix: Matrix): void {
  // Whole pixels that only move must not be smoothed.
  context.imageSmoothingEnabled = !matrix.every(Number.isInteger);
  context.imageSmoothingQuality = 'high';
  context.setTransform(...matrix);
  context.drawImage(image, 0, 0);
  context.resetTransform();
}

/** Reads through a canvas, which converts colours and can tilt. Strips stay far below any canvas limit. */
export function canvasPixels(
  image: CanvasImageSource,
  matrix: Matrix,
  alpha: boolean,
  owned: Context[],
): Pixels {
  let context: Context | undefined;
  return {
    alpha,
    bgr: false,
    strip: 1 << 19,
    read: async (rect, into) => {
      if (context) context.clearRect(0, 0, rect.width, rect.height);
      else owned.push((context = makeContext(rect)));
      draw(context, image, chain(matrix, translation(-rect.x, -rect.y)));
      into.set(context.getImageData(0, 0, rect.width, rect.height).data);
    },
  };
}
