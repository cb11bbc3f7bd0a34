// The resampler's inner loops in AssemblyScript, one pixel to a SIMD vector. `../kernels.ts` describes them.

export function widen(from: usize, to: usize, count: i32, alpha: bool): void {
  const end = to + ((count as usize) << 4);
  if (alpha) {
    for (; to < end; from += 4, to += 16) {
      const pixel = toFloats(i16x8.extend_low_i8x16_u(v128.load32_zero(from)));
      const opacity = f32x4.mul(v128.shuffle<f32>(pixel, pixel, 3, 3, 3, 3), f32x4.splat(1 / (255 as f32)));
      v128.store(to, v128.shuffle<f32>(f32x4.mul(pixel, opacity), pixel, 0, 1, 2, 7));
    }
    return;
  }
  for (; to < end; from += 8, to += 32) {
    const two = v128.load8x8_u(from);
    v128.store(to, toFloats(two));
    v128.store(to, f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(two)), 16);
  }
}

function toFloats(words: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(words));
}

export function across(from: usize, to: usize, count: i32, starts: usize, weights: usize, taps: i32): void {
  for (const end = to + ((count as usize) << 4); to < end; to += 16, starts += 4) {
    let at = from + (load<u32>(starts) << 4);
    let even = f32x4.splat(0);
    let odd = even;
    const last = weights + ((taps as usize) << 2);
    do {
      even = f32x4.add(even, f32x4.mul(v128.load(at), v128.load32_splat(weights)));
      odd = f32x4.add(odd, f32x4.mul(v128.load(at, 16), v128.load32_splat(weights, 4)));
      at += 32;
      weights += 8;
    } while (weights < last);
    v128.store(to, f32x4.add(even, odd));
  }
}

function finish(sum: v128, alpha: bool): v128 {
  if (alpha) {
    const opacity = f32x4.pmax(v128.shuffle<f32>(sum, sum, 3, 3, 3, 3), f32x4.splat(0.5));
    sum = v128.shuffle<f32>(f32x4.div(f32x4.mul(sum, f32x4.splat(255)), opacity), sum, 0, 1, 2, 7);
  }
  // Adding 1.5 × 2²³ rounds a float and leaves the integer in its low bits, which beats a conversion.
  const magic = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(sum, magic), magic);
}

export function down(
  rows: usize,
  to: usize,
  count: i32,
  weights: usize,
  taps: i32,
  alpha: bool,
  bgr: bool,
): void {
  const order = bgr
    ? i8x16(2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15)
    : i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const opaque = i32x4.splat(alpha ? 0 : 0xff000000);
  for (let x: usize = 0; x < (count as usize) << 4; x += 64, to += 16) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let tap: usize = 0; tap < (taps as usize) << 2; tap += 4) {
      const at = load<u32>(rows + tap) + x;
      const weight = v128.load32_splat(weights + tap);
      a = f32x4.add(a, f32x4.mul(v128.load(at), weight));
      b = f32x4.add(b, f32x4.mul(v128.load(at, 16), weight));
      c = f32x4.add(c, f32x4.mul(v128.load(at, 32), weight));
      d = f32x4.add(d, f32x4.mul(v128.load(at, 48), weight));
    }
    const bytes = i8x16.narrow_i16x8_u(
      i16x8.narrow_i32x4_s(finish(a, alpha), finish(b, alpha)),
      i16x8.narrow_i32x4_s(finish(c, alpha), finish(d, alpha)),
    );
    v128.store(to, v128.or(i8x16.swizzle(bytes, order), opaque));
  }
}
