import { compile } from './compile';
import { wasm } from './kernels.generated';

/**
 * The resampler's inner loops. Positions are byte offsets into one shared buffer, and `count` is in pixels.
 * A loop may run up to three pixels past `count`, so every area has that much room after it.
 */
export interface Kernels {
  /** Bytes to floats, premultiplied if there is alpha. */
  widen(from: number, to: number, count: number, alpha: boolean): void;
  /** Filters one row of floats. Each output pixel has a start and `taps` weights; `taps` is even. */
  across(from: number, to: number, count: number, starts: number, weights: number, taps: number): void;
  /** Blends the `taps` rows that `rows` points at into one row of RGBA bytes. */
  down(
    rows: number,
    to: number,
    count: number,
    weights: number,
    taps: number,
    alpha: boolean,
    bgr: boolean,
  ): void;
}

export interface Workspace extends Kernels {
  buffer: ArrayBuffer;
}

export function scriptWorkspace(bytes: number): Workspace {
  const buffer = new ArrayBuffer(bytes);
  const [u8, u32, f32] = [new Uint8ClampedArray(buffer), new Uint32Array(buffer), new Float32Array(buffer)];
  const sum = new Float32Array(4);
  return {
    buffer,
    widen(from, to, count, alpha) {
      for (let at = to >> 2; count--; from += 4, at += 4) {
        const opacity = alpha ? u8[from + 3] / 255 : 1;
        for (let channel = 0; channel < 3; channel++) f32[at + channel] = u8[from + channel] * opacity;
        f32[at + 3] = u8[from + 3];
      }
    },
    across(from, to, count, starts, weights, taps) {
      for (let x = 0; x < count; x++) {
        for (let channel = 0; channel < 4; channel++) {
          const [first, weight] = [
            (from >> 2) + u32[(starts >> 2) + x] * 4 + channel,
            (weights >> 2) + x * taps,
          ];
          let total = 0;
          for (let tap = 0; tap < taps; tap++) total += f32[first + tap * 4] * f32[weight + tap];
          f32[(to >> 2) + x * 4 + channel] = total;
        }
      }
    },
    down(rows, to, count, weights, taps, alpha, bgr) {
      for (let x = 0; x < count; x++, to += 4) {
        for (let channel = 0; channel < 4; channel++) {
          let total = 0;
          for (let tap = 0; tap < taps; tap++) {
            total += f32[(u32[(rows >> 2) + tap] >> 2) + x * 4 + channel] * f32[(weights >> 2) + tap];
          }
          sum[channel] = total;
        }
        const gain = alpha ? 255 / Math.max(sum[3], 0.5) : 1;
        for (let channel = 0; channel < 3; channel++)
          u8[to + channel] = sum[bgr ? 2 - channel : channel] * gain;
        u8[to + 3] = alpha ? sum[3] : 255;
      }
    },
  };
}

type Compiled = Kernels & { memory: WebAssembly.Memory };

let compiled: Compiled | undefined;

/** WebAssembly SIMD where the browser and the page's CSP allow it, else the same loops in script. */
export function workspace(bytes: number): Workspace {
  try {
    const module = compile(wasm);
    if (module) {
      compiled ??= new WebAssembly.Instance(module).exports as unknown as Compiled;
      const { memory } = compiled;
      memory.grow(Math.max(0, Math.ceil((bytes - memory.buffer.byteLength) / 65_536)));
      return { ...compiled, buffer: memory.buffer };
    }
  } catch {
    // Script does it.
  }
  return scriptWorkspace(bytes);
}
