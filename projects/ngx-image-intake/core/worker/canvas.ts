import type { Size } from '../src/crop/image-edit';
import { fail } from './failure';

export type Context = OffscreenCanvasRenderingContext2D;

/** Past its limit a browser gives a canvas that silently stays blank, so a large one is tried first. */
export function makeContext({ width, height }: Size): Context {
  try {
    // Pixels come from memory and go to an encoder, so a canvas on the GPU would only add two trips.
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    }) as Context;
    if (width > 4096 || height > 4096) {
      context.fillRect(width - 1, height - 1, 1, 1);
      if (!context.getImageData(width - 1, height - 1, 1, 1).data[3]) fail('canvas-too-large');
      context.clearRect(width - 1, height - 1, 1, 1);
    }
    return context;
  } catch {
    return fail('canvas-too-large');
  }
}

/** Frees a canvas's memory now. Safari counts it against a limit until the garbage collector comes. */
export function release({ canvas }: Context): void {
  canvas.width = canvas.height = 0;
}

/** False where fingerprinting protection swaps pixels for noise. Protection that only nudges them passes. */
export function readsAreTrue(): boolean {
  const context = makeContext({ width: 8, height: 8 });
  const known = new ImageData(8, 8);
  known.data.forEach((_, at) => (known.data[at] = at % 4 === 3 ? 255 : at));
  context.putImageData(known, 0, 0);
  try {
    return context.getImageData(0, 0, 8, 8).data.every((value, at) => Math.abs(value - known.data[at]) < 8);
  } catch {
    return false;
  }
}

export function isColour(colour: string): boolean {
  try {
    makeContext({ width: 1, height: 1 }).createLinearGradient(0, 0, 1, 1).addColorStop(0, colour);
    return true;
  } catch {
    return false;
  }
}
