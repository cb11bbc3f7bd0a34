/** Lanczos-3 weights along one axis: output pixel `i` blends `taps` source pixels from `starts[i]` on. */
export interface Filter {
  taps: number;
  starts: Uint32Array;
  weights: Float32Array;
}

function lanczos(distance: number): number {
  const x = Math.abs(distance) * Math.PI;
  return x < 1e-6 ? 1 : x < 3 * Math.PI ? (3 * Math.sin(x) * Math.sin(x / 3)) / (x * x) : 0;
}

/**
 * Maps the span of `length` from `offset`, fractions and all, onto `count` pixels.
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
  for (let i = 0; i < count; i++) {
    const centre = offset + (i + 0.5) * step - 0.5;
    const start = (starts[i] = Math.max(0, Math.min(Math.floor(centre - 3 * stretch) + 1, available - taps)));
    const used = Math.min(taps, available - start);
    let total = 0;
    let [before, here] = [kernel(start - 1 - centre), kernel(start - centre)];
    for (let tap = 0; tap < used; tap++) {
      const after = kernel(start + tap + 1 - centre);
      total += weights[i * taps + tap] = here + lift * (2 * here - before - after);
      [before, here] = [here, after];
    }
    for (let tap = 0; tap < used; tap++) weights[i * taps + tap] /= total;
  }
  return { taps, starts, weights };
}
