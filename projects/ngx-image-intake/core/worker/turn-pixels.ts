import type { Matrix } from '../src/crop/matrix';

/** Copies rows of RGBA through a `turn`, which is made of quarter turns and flips. */
export function turnPixels(
  rows: Uint8ClampedArray,
  width: number,
  turn: Matrix,
  into: Uint8ClampedArray,
): void {
  const [a, b, c, d] = turn;
  const count = rows.length / 4;
  const from = new Uint32Array(rows.buffer, rows.byteOffset, count);
  const to = new Uint32Array(into.buffer, into.byteOffset, count);
  const height = count / width;
  const turnedWidth = a ? width : height;
  // How far one step to the right, and one step down, go among the turned pixels.
  const right = (a + b * turnedWidth) | 0;
  const down = (c + d * turnedWidth) | 0;
  const origin = Math.max(0, -right) * (width - 1) + Math.max(0, -down) * (height - 1);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0, place = origin + y * down; x < width; x++, place += right) to[place] = from[at++];
  }
}
