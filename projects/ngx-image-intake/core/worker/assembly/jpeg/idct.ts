// From a block's coefficients to 8, 4, 2 or 1 samples a side. `scales` undoes the quantisation.
import { BLOCK } from './huffman';

/** Eight rows of eight floats, between the two passes and after them. */
const HALFWAY = memory.data(256, 16);
const TURNED = memory.data(256, 16);

export function times(vector: v128, factor: f32): v128 {
  return f32x4.mul(vector, f32x4.splat(factor));
}

function coefficients(scales: usize, at: usize): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(v128.load16x4_s(BLOCK + at)), v128.load(scales + at * 2));
}

/** Rounds and adds 128. Adding 1.5 × 2²³ leaves a float's integer in its low bits. */
function toSamples(vector: v128): v128 {
  return i32x4.sub(f32x4.add(vector, f32x4.splat(12583040)), f32x4.splat(12582912));
}

function toWords(left: usize, right: usize): v128 {
  return i16x8.narrow_i32x4_s(toSamples(v128.load(left)), toSamples(v128.load(right)));
}

/** Mirrors four rows of four floats in their diagonal. */
export function transpose(from: usize, to: usize): void {
  const a = v128.load(from);
  const b = v128.load(from, 32);
  const c = v128.load(from, 64);
  const d = v128.load(from, 96);
  const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<u64>(abLow, cdLow, 0, 2));
  v128.store(to, v128.shuffle<u64>(abLow, cdLow, 1, 3), 32);
  v128.store(to, v128.shuffle<u64>(abHigh, cdHigh, 0, 2), 64);
  v128.store(to, v128.shuffle<u64>(abHigh, cdHigh, 1, 3), 96);
}

/** Stores the two samples, mirrored about the middle, that an even and an odd part make. */
function storePair(first: usize, last: usize, even: v128, odd: v128): void {
  v128.store(first, f32x4.add(even, odd));
  v128.store(last, f32x4.sub(even, odd));
}

/** The eight-point transform of Arai, Agui and Nakajima, on four columns at once. */
function eightPoints(
  f0: v128,
  f1: v128,
  f2: v128,
  f3: v128,
  f4: v128,
  f5: v128,
  f6: v128,
  f7: v128,
  to: usize,
): void {
  const sum17 = f32x4.add(f1, f7);
  const sum53 = f32x4.add(f5, f3);
  const difference17 = f32x4.sub(f1, f7);
  const difference53 = f32x4.sub(f5, f3);
  const shared = times(f32x4.add(difference17, difference53), 1.847759065);
  const odd0 = f32x4.add(sum17, sum53);
  const odd1 = f32x4.sub(f32x4.sub(shared, times(difference53, 2.61312593)), odd0);
  const odd2 = f32x4.sub(times(f32x4.sub(sum17, sum53), 1.414213562), odd1);
  const odd3 = f32x4.sub(f32x4.sub(shared, times(difference17, 1.0823922)), odd2);

  const sum04 = f32x4.add(f0, f4);
  const difference04 = f32x4.sub(f0, f4);
  const sum26 = f32x4.add(f2, f6);
  const turned26 = f32x4.sub(times(f32x4.sub(f2, f6), 1.414213562), sum26);
  storePair(to, to + 224, f32x4.add(sum04, sum26), odd0);
  storePair(to + 32, to + 192, f32x4.add(difference04, turned26), odd1);
  storePair(to + 64, to + 160, f32x4.sub(difference04, turned26), odd2);
  storePair(to + 96, to + 128, f32x4.sub(sum04, sum26), odd3);
}

function fourPoints(f0: v128, f1: v128, f2: v128, f3: v128, to: usize): void {
  storePair(to, to + 96, f32x4.add(f0, f2), f32x4.add(times(f1, 0.923879533), times(f3, 0.382683432)));
  storePair(to + 32, to + 64, f32x4.sub(f0, f2), f32x4.sub(times(f1, 0.382683432), times(f3, 0.923879533)));
}

export function fullBlock(scales: usize, to: usize, stride: usize): void {
  for (let at: usize = 0; at < 16; at += 8) {
    eightPoints(
      coefficients(scales, at),
      coefficients(scales, at + 16),
      coefficients(scales, at + 32),
      coefficients(scales, at + 48),
      coefficients(scales, at + 64),
      coefficients(scales, at + 80),
      coefficients(scales, at + 96),
      coefficients(scales, at + 112),
      HALFWAY + at * 2,
    );
  }
  transpose(HALFWAY, TURNED);
  transpose(HALFWAY + 16, TURNED + 128);
  transpose(HALFWAY + 128, TURNED + 16);
  transpose(HALFWAY + 144, TURNED + 144);
  for (let at: usize = 0; at < 32; at += 16) {
    eightPoints(
      v128.load(at, TURNED),
      v128.load(at, TURNED + 32),
      v128.load(at, TURNED + 64),
      v128.load(at, TURNED + 96),
      v128.load(at, TURNED + 128),
      v128.load(at, TURNED + 160),
      v128.load(at, TURNED + 192),
      v128.load(at, TURNED + 224),
      HALFWAY + at,
    );
  }
  for (let at = HALFWAY; at < HALFWAY + 256; at += 64, to += 2 * stride) {
    const rows = i8x16.narrow_i16x8_u(toWords(at, at + 16), toWords(at + 32, at + 48));
    v128.store64_lane(to, rows, 0);
    v128.store64_lane(to + stride, rows, 1);
  }
}

/** Takes only the lower half of the frequencies, which halves the block without aliasing. */
function halfSamples(scales: usize): v128 {
  fourPoints(
    coefficients(scales, 0),
    coefficients(scales, 16),
    coefficients(scales, 32),
    coefficients(scales, 48),
    HALFWAY,
  );
  transpose(HALFWAY, TURNED);
  fourPoints(v128.load(TURNED), v128.load(TURNED, 32), v128.load(TURNED, 64), v128.load(TURNED, 96), HALFWAY);
  return i8x16.narrow_i16x8_u(toWords(HALFWAY, HALFWAY + 32), toWords(HALFWAY + 64, HALFWAY + 96));
}

export function halfBlock(scales: usize, to: usize, stride: usize): void {
  const samples = halfSamples(scales);
  v128.store32_lane(to, samples, 0);
  v128.store32_lane(to + stride, samples, 1);
  v128.store32_lane(to + 2 * stride, samples, 2);
  v128.store32_lane(to + 3 * stride, samples, 3);
}

export function quarterBlock(scales: usize, to: usize, stride: usize): void {
  const squares = i8x16.swizzle(
    halfSamples(scales),
    i8x16(0, 1, 4, 5, 2, 3, 6, 7, 8, 9, 12, 13, 10, 11, 14, 15),
  );
  const sums = i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_u(squares));
  const means = toWordsOf(toSamples(f32x4.sub(times(f32x4.convert_i32x4_s(sums), 0.25), f32x4.splat(128))));
  const samples = i8x16.narrow_i16x8_u(means, means);
  v128.store16_lane(to, samples, 0);
  v128.store16_lane(to + stride, samples, 1);
}

export function meanOfBlock(scales: usize, to: usize): void {
  const mean = toWordsOf(toSamples(coefficients(scales, 0)));
  v128.store8_lane(to, i8x16.narrow_i16x8_u(mean, mean), 0);
}

function toWordsOf(samples: v128): v128 {
  return i16x8.narrow_i32x4_s(samples, samples);
}
