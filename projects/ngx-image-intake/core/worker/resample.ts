import type { Rect, Size } from '../src/crop/image-edit';
import { makeFilter, span } from './filter';
import { workspace } from './kernels';

/** Pixels of four bytes that can be read a strip at a time. */
export interface Pixels {
  alpha: boolean;
  /** Whether blue comes first. */
  bgr: boolean;
  averaged?: boolean;
  /** How many pixels to read at once. */
  strip: number;
  read(rect: Rect, into: Uint8Array): Promise<unknown>;
}

/** Lets other tasks run now and then, and rejects once the job is aborted. */
export type Pause = () => Promise<void>;

/** Takes some rows of RGBA, which are only valid during the call, and the number of the first. */
export type WriteRows = (rows: Uint8ClampedArray<ArrayBuffer>, y: number) => void;

/**
 * Scales a region to a size with Lanczos-3 on premultiplied alpha. Rows stream through a small ring,
 * so memory does not grow with the picture's height, and `write` gets the RGBA result in strips.
 */
export async function resample(
  source: Pixels,
  region: Rect,
  { width, height }: Size,
  write: WriteRows,
  pause: Pause,
  allocate = workspace,
): Promise<void> {
  const [left, columns] = span(region.x, region.width);
  const [top, rows] = span(region.y, region.height);
  const xs = makeFilter(region.x - left, region.width, columns, width, source.averaged);
  const ys = makeFilter(region.y - top, region.height, rows, height, source.averaged);
  const rowsIn = Math.min(rows, Math.ceil(source.strip / columns));
  const rowsOut = Math.min(height, Math.ceil(65_536 / width));

  let size = 0;
  const reserve = (bytes: number): number => {
    const start = size;
    size += (bytes + 127) & ~63;
    return start;
  };
  const input = reserve(rowsIn * columns * 4);
  const wide = reserve(columns * 16);
  const ring = Array.from({ length: ys.taps }, () => reserve(width * 16));
  const ringOrder = reserve(ys.taps * 4);
  const [xStarts, xWeights, yWeights] = [xs.starts, xs.weights, ys.weights].map((a) => reserve(a.byteLength));
  const output = reserve(rowsOut * width * 4);

  const { buffer, widen, across, down } = allocate(size);
  // A padding tap has no weight, but an earlier job's bytes could read as NaN there and spoil the sum.
  new Uint8Array(buffer, wide, ringOrder - wide).fill(0);
  new Uint32Array(buffer, xStarts).set(xs.starts);
  new Float32Array(buffer, xWeights).set(xs.weights);
  new Float32Array(buffer, yWeights).set(ys.weights);
  const order = new Uint32Array(buffer, ringOrder, ys.taps);

  for (let y = 0, row = 0; y < height; y++) {
    for (; row < Math.min(rows, ys.starts[y] + ys.taps); row++) {
      if (row % rowsIn === 0) {
        const count = Math.min(rowsIn, rows - row);
        const into = new Uint8Array(buffer, input, count * columns * 4);
        await source.read({ x: left, y: top + row, width: columns, height: count }, into);
      }
      if (row % 32 === 0) await pause();
      widen(input + (row % rowsIn) * columns * 4, wide, columns, source.alpha);
      across(wide, ring[row % ys.taps], width, xStarts, xWeights, xs.taps);
    }
    for (let tap = 0; tap < ys.taps; tap++) order[tap] = ring[(ys.starts[y] + tap) % ys.taps];
    const filled = y % rowsOut;
    down(
      ringOrder,
      output + filled * width * 4,
      width,
      yWeights + y * ys.taps * 4,
      ys.taps,
      source.alpha,
      source.bgr,
    );
    if (filled === rowsOut - 1 || y === height - 1) {
      write(new Uint8ClampedArray(buffer, output, (filled + 1) * width * 4), y - filled);
    }
  }
}
