/** Weights along one axis: output pixel `i` blends `taps` source pixels from `starts[i]` on. */
export interface Filter {
  taps: number;
  starts: Uint32Array;
  weights: Float32Array;
}

/** The whole pixels that a region touches. A hair's breadth of rounding error touches none. */
export function span(from: number, length: number): [start: number, count: number] {
  const start = Math.max(0, Math.floor(from + 1e-6));
  return [start, Math.max(1, Math.ceil(from + length - 1e-6) - start)];
}

/** Positions between two source pixels are told apart to this fraction. */
const PHASES = 256;

function lanczos(distance: number): number {
  const x = Math.abs(distance) * Math.PI;
  if (x < 1e-6) return 1;
  if (x >= 3 * Math.PI) return 0;
  // The sine of x follows from that of its third.
  const third = Math.sin(x / 3);
  return (3 * third * third * (3 - 4 * third * third)) / (x * x);
}

/**
 * Maps the span of `length` from `offset`, fractions and all, onto `count` pixels by Lanczos-3.
 * Only the `available` source pixels get weight, so nothing from outside a crop bleeds in.
 * For `averaged` pixels, a second difference gives back the detail that their box filter took.
 */
export function makeFilter(
  offset: number,
  length: number,
  available: number,
  count: number,
  averaged = false,
): Filter {
  const step = length / count;
  const stretch = Math.max(1, step);
  const taps = 2 * Math.ceil(Math.min(3 * stretch, available / 2));
  const lift = averaged ? 1 / 32 : 0;
  const kernel = (distance: number): number => lanczos(distance / stretch);
  const starts = new Uint32Array(count);
  const weights = new Float32Array(count * taps);
  // Outputs that lie alike among their source pixels have the same weights, and sines are slow.
  const firstOfPhase = new Map<number, number>();
  for (let i = 0; i < count; i++) {
    const centre = offset + (i + 0.5) * step - 0.5;
    const start = (starts[i] = Math.max(0, Math.min(Math.floor(centre - 3 * stretch) + 1, available - taps)));
    const phase = Math.round((centre - start) * PHASES);
    const twin = firstOfPhase.get(phase);
    if (twin !== undefined) {
      weights.copyWithin(i * taps, twin * taps, (twin + 1) * taps);
      continue;
    }
    firstOfPhase.set(phase, i);
    const used = Math.min(taps, available - start);
    let total = 0;
    let before = kernel(start - 1 - centre);
    let here = kernel(start - centre);
    for (let tap = 0; tap < used; tap++) {
      const after = kernel(start + tap + 1 - centre);
      total += weights[i * taps + tap] = here + lift * (2 * here - before - after);
      before = here;
      here = after;
    }
    for (let tap = 0; tap < used; tap++) weights[i * taps + tap] /= total;
  }
  return { taps, starts, weights };
}

/** The same by linear interpolation, which serves only to enlarge. */
export function linearFilter(offset: number, length: number, available: number, count: number): Filter {
  const starts = new Uint32Array(count);
  const weights = new Float32Array(2 * count);
  for (let i = 0; i < count; i++) {
    const centre = Math.max(0, Math.min(offset + ((i + 0.5) * length) / count - 0.5, available - 1));
    starts[i] = Math.floor(centre);
    weights[2 * i + 1] = centre - starts[i];
    weights[2 * i] = 1 - weights[2 * i + 1];
  }
  return { taps: 2, starts, weights };
}
