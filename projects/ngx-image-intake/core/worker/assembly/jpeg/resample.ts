// Weights have 14 bits after the point, and blended samples 6.

export function blendRows(rows: usize, weights: usize, taps: usize, to: usize, count: usize): void {
  const half = i32x4.splat(128);
  for (let x: usize = 0; x < count; x += 16, to += 32) {
    let a = half;
    let b = half;
    let c = half;
    let d = half;
    let tap: usize = 0;
    do {
      // Two rows are interleaved, so that one instruction weighs both and adds them.
      const upper = v128.load(load<u32>(rows + (tap << 1)) + x);
      const lower = v128.load(load<u32>(rows + (tap << 1), 4) + x);
      const pair = v128.load32_splat(weights + tap);
      const left = i8x16.shuffle(upper, lower, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
      const right = i8x16.shuffle(upper, lower, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
      a = i32x4.add(a, i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(left), pair));
      b = i32x4.add(b, i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(left), pair));
      c = i32x4.add(c, i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(right), pair));
      d = i32x4.add(d, i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(right), pair));
      tap += 4;
    } while (tap < taps << 1);
    v128.store(to, i16x8.narrow_i32x4_s(i32x4.shr_s(a, 8), i32x4.shr_s(b, 8)));
    v128.store(to, i16x8.narrow_i32x4_s(i32x4.shr_s(c, 8), i32x4.shr_s(d, 8)), 16);
  }
}

export function blendColumns(
  from: usize,
  starts: usize,
  weights: usize,
  taps: usize,
  to: usize,
  count: usize,
): void {
  const bytes = taps << 1;
  const half = i32x4.splat(1 << 13);
  for (const end = to + (count << 1); to < end; to += 8, starts += 16) {
    const first = from + (load<u32>(starts) << 1);
    const second = from + (load<u32>(starts, 4) << 1);
    const third = from + (load<u32>(starts, 8) << 1);
    const fourth = from + (load<u32>(starts, 12) << 1);
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let at: usize = 0;
    do {
      a = i32x4.add(a, i32x4.dot_i16x8_s(v128.load(first + at), v128.load(weights)));
      b = i32x4.add(b, i32x4.dot_i16x8_s(v128.load(second + at), v128.load(weights, 16)));
      c = i32x4.add(c, i32x4.dot_i16x8_s(v128.load(third + at), v128.load(weights, 32)));
      d = i32x4.add(d, i32x4.dot_i16x8_s(v128.load(fourth + at), v128.load(weights, 48)));
      weights += 64;
      at += 16;
    } while (at < bytes);
    const ab = i32x4.add(v128.shuffle<i32>(a, b, 0, 4, 1, 5), v128.shuffle<i32>(a, b, 2, 6, 3, 7));
    const cd = i32x4.add(v128.shuffle<i32>(c, d, 0, 4, 1, 5), v128.shuffle<i32>(c, d, 2, 6, 3, 7));
    const sums = i32x4.add(v128.shuffle<u64>(ab, cd, 0, 2), v128.shuffle<u64>(ab, cd, 1, 3));
    const samples = i32x4.shr_s(i32x4.add(sums, half), 14);
    v128.store64_lane(to, i16x8.narrow_i32x4_s(samples, samples), 0);
  }
}

export function roundWeights(
  from: usize,
  count: usize,
  taps: usize,
  to: usize,
  padded: usize,
  inTurns: bool,
): void {
  for (let n: usize = 0; n < count; n++) {
    let sum: f32 = 0;
    let given = 0;
    for (let tap: usize = 0; tap < padded; tap++) {
      if (tap < taps) sum += load<f32>(from + ((n * taps + tap) << 2));
      const total = nearest(sum * 16384) as i32;
      const place = inTurns ? (n & ~3) * padded + 4 * (tap & ~7) + 8 * (n & 3) + (tap & 7) : n * padded + tap;
      store<i16>(to + (place << 1), total - given);
      given = total;
    }
  }
}
