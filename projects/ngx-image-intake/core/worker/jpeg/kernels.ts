import { compile } from '../compile';
import type { WriterKernels } from '../jpeg-writer/kernels';
import { wasm } from './kernels.generated';

/**
 * The JPEG decoder's inner loops. Addresses are byte offsets into `memory`. A loop may run up to 64 bytes past
 * the end of an area, so every area has that much room after it.
 */
export interface JpegKernels extends WriterKernels {
  memory: WebAssembly.Memory;
  /**
   * Copies a scan's bytes without their stuffing, backwards from `to`, and gives the new `to`.
   * The number at `marker` becomes 255 in the middle of a marker, and the marker that ends the scan after it.
   */
  unstuff(from: number, end: number, to: number, marker: number): number;
  /**
   * Reads a row of `units` coded units from the bit at `position`, and writes the samples of those from `first`
   * up to `end`. Gives the position after them, or 0 if the data is damaged.
   */
  decodeRow(
    position: number,
    components: number,
    row: number,
    units: number,
    restartInterval: number,
    first: number,
    end: number,
  ): number;
  /**
   * Turns the `taps` floats of each output into `padded` whole weights that add up to exactly one.
   * With `inTurns`, four outputs take turns in eights.
   */
  roundWeights(from: number, count: number, taps: number, to: number, padded: number, inTurns: boolean): void;
  /** Blends the `taps` rows of bytes that `rows` points at into one row of 16-bit samples. `taps` is even. */
  blendRows(rows: number, weights: number, taps: number, to: number, count: number): void;
  /** Filters a row of 16-bit samples. `taps` is a multiple of 8, and the weights take turns. */
  blendColumns(from: number, starts: number, weights: number, taps: number, to: number, count: number): void;
  /** Three rows of 16-bit samples to one of RGBA bytes. */
  toRgba(luma: number, blue: number, red: number, to: number, count: number): void;
  /**
   * A row of a HEIC's frame to RGBA. Two pixels share a sample of colour, and those lie `step` bytes apart.
   * `heic/worker/platform/frame-rows.ts` makes the six `factors`.
   */
  videoToRgba(
    luma: number,
    blue: number,
    red: number,
    step: number,
    factors: number,
    to: number,
    count: number,
  ): void;
  /** Applies the two tables of a `ColourTransform` to RGBA bytes, in place. */
  convertColours(pixels: number, count: number, light: number, tones: number, brightest: number): void;
}

/** The kernels' own variables lie below this. */
const FIRST_FREE = 16_384;

/** Kernels with a memory of their own, which is handed out from the bottom up. */
export class Arena {
  /** Everything from here up is free. Setting it back frees what was reserved since. */
  top = FIRST_FREE;

  constructor(readonly kernels: JpegKernels) {}

  /** Valid until the next reservation. */
  get buffer(): ArrayBuffer {
    return this.kernels.memory.buffer;
  }

  reserve(bytes: number): number {
    const start = this.top;
    this.top += 64 * Math.ceil(bytes / 64 + 1);
    const lacking = this.top - this.buffer.byteLength;
    if (lacking > 0) this.kernels.memory.grow(Math.ceil(lacking / 65_536) + 16);
    return start;
  }

  /** Copies numbers in, and gives their address. */
  store({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const start = this.reserve(byteLength);
    new Uint8Array(this.buffer, start).set(new Uint8Array(buffer, byteOffset, byteLength));
    return start;
  }
}

/** Only the garbage collector frees WebAssembly's memory, so the next picture takes over that of the last. */
export class ArenaPool {
  private readonly spare: JpegKernels[] = [];

  /** Gives null where there is no WebAssembly SIMD. */
  take(): Arena | null {
    const module = compile(wasm);
    if (!module) return null;
    return new Arena(
      this.spare.pop() ?? (new WebAssembly.Instance(module).exports as unknown as JpegKernels),
    );
  }

  giveBack({ kernels }: Arena): void {
    if (this.spare.length < 2) this.spare.push(kernels);
  }
}
