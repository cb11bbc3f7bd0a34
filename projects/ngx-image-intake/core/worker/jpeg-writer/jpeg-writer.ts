import type { Size } from '../../src/crop/image-edit';
import { ArenaPool, type Arena } from '../jpeg/kernels';
import type { Pause } from '../resample';
import { assignCodes } from './assign-codes';
import { quantisersFor } from './quantiser';
import { END_OF_IMAGE, fileHead } from './segments';
import { Strip } from './strip';

/** The symbols of each of the four Huffman tables. */
const SYMBOLS = 256;
/** The widest coded unit. Rows are padded to it. */
const UNIT = 16;
/** It holds every pixel, in memory that cannot be freed at once. So it takes no more than any canvas does. */
const [MOST_PIXELS, LONGEST_SIDE] = [16_777_216, 16_384];
const arenas = new ArenaPool();

/** Takes opaque pixels as a canvas does, and encodes them as a baseline JPEG, any number of times. */
export class JpegWriter {
  private readonly stride: number;
  private readonly pixels: number;

  private constructor(
    private readonly arena: Arena,
    private readonly size: Size,
  ) {
    this.stride = 4 * UNIT * Math.ceil(size.width / UNIT);
    this.pixels = arena.reserve(this.stride * size.height);
  }

  /** Gives null for a picture that is the canvas's to encode: a huge one, or any without WebAssembly SIMD. */
  static open(size: Size): JpegWriter | null {
    const { width, height } = size;
    if (width * height > MOST_PIXELS || Math.max(width, height) > LONGEST_SIDE) return null;
    try {
      const arena = arenas.take();
      return arena && new JpegWriter(arena, size);
    } catch {
      // There is no memory for it.
      return null;
    }
  }

  putImageData(
    { data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>,
    x: number,
    y: number,
  ): void {
    const bytes = new Uint8ClampedArray(this.arena.buffer, this.pixels + y * this.stride + 4 * x);
    if (4 * width === this.stride) return bytes.set(data);
    for (let row = 0; row < height; row++)
      bytes.set(data.subarray(4 * width * row, 4 * width * (row + 1)), row * this.stride);
  }

  async encode(quality: number, pause: Pause): Promise<Blob> {
    const { arena, size } = this;
    const { top } = arena;
    try {
      const { side, quantisers } = quantisersFor(quality);
      const strip = new Strip(arena, size.width, side, quantisers);
      const symbols = arena.store(new Uint32Array(4 * SYMBOLS));
      const tokens = arena.top;
      let end = tokens;
      this.padRows();
      for (let y = 0; y < size.height; y += 8 * side) {
        strip.quantise((row) => this.pixels + this.stride * Math.min(size.height - 1, y + row));
        arena.top = end;
        end = strip.list(symbols, arena.reserve(strip.mostTokenBytes));
        await pause();
      }

      const codes = [0, 1, 2, 3].map((n) =>
        assignCodes(new Uint32Array(arena.buffer, symbols + 4 * SYMBOLS * n, SYMBOLS)),
      );
      const head = fileHead(
        size,
        side,
        quantisers.map(({ steps }) => steps),
        codes,
      );
      // A token gives at most four bytes, and each of those may be followed by a zero.
      const start = arena.reserve(2 * (end - tokens));
      const length = arena.kernels.writeTokens(tokens, end, symbols, start) - start;
      const data = new Uint8Array(arena.buffer, start, length);
      return new Blob([Uint8Array.from(head), data, Uint8Array.from(END_OF_IMAGE)], { type: 'image/jpeg' });
    } finally {
      arena.top = top;
    }
  }

  close(): void {
    arenas.giveBack(this.arena);
  }

  /** Repeats each row's last pixel, so that the blocks at the rim have no edge in them. */
  private padRows(): void {
    const { width, height } = this.size;
    const pixels = new Uint32Array(this.arena.buffer, this.pixels);
    const padded = this.stride / 4;
    for (let start = 0; width < padded && start < padded * height; start += padded)
      pixels.fill(pixels[start + width - 1], start + width, start + padded);
  }
}
