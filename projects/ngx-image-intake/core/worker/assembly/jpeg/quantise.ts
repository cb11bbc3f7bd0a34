// Rounds coefficients to whole steps, and drops the small ones where a block's own detail hides their loss.
import { COEFFICIENTS, transformBlock } from './forward-dct';
import { times } from './idct';

/** A quantised block is 64 numbers of 16 bits, and a bit for each that is not zero, in zigzag order. */
export const BLOCK_BYTES: usize = 144;
export const NOT_ZERO: usize = 128;
/** Where each coefficient of the zigzag lies in a block. */
export const ZIGZAG = memory.data<u8>(
  [
    0, 8, 1, 2, 9, 16, 24, 17, 10, 3, 4, 11, 18, 25, 32, 40, 33, 26, 19, 12, 5, 6, 13, 20, 27, 34, 41, 48, 56,
    49, 42, 35, 28, 21, 14, 7, 15, 22, 29, 36, 43, 50, 57, 58, 51, 44, 37, 30, 23, 31, 38, 45, 52, 59, 60, 53,
    46, 39, 47, 54, 61, 62, 55, 63,
  ],
  16,
);

/** As `../../jpeg-writer/quantiser.ts` writes it. From the fifth float on, it has 64 factors, and 64 widths of dead zone. */
@unmanaged
class Quantiser {
  base: f32;
  byCalmest: f32;
  byWhole: f32;
}

const FACTORS: usize = 16;
const ZONES: usize = FACTORS + 256;
/** In steps. No detail hides more. */
const MOST_TOLERATED: f32 = 0.2;
/** A coefficient outside the dead zone is still pulled towards zero, by this share of the zone. */
const PULL: f32 = 0.6;
/** How much the dead zone of a 1 widens with the cost of the zeros around it. */
const BY_RUN: f32 = 0.55;
/** Adding it leaves a float's nearest integer in its low bits. */
const ROUNDER: f32 = 12_582_912;

function distance(a: v128, b: v128): v128 {
  return f32x4.abs(f32x4.sub(a, b));
}

function total(vector: v128): f32 {
  const halves = f32x4.add(vector, v128.shuffle<f32>(vector, vector, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** How far the samples of a square of 4 × 4 are from their neighbours, on average. */
function roughness(samples: usize, stride: usize): f32 {
  const a = v128.load(samples);
  const b = v128.load(samples + stride);
  const c = v128.load(samples + 2 * stride);
  const d = v128.load(samples + 3 * stride);
  const down = f32x4.add(distance(a, b), distance(c, d));
  const across = f32x4.add(
    distance(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7)),
    distance(v128.shuffle<f32>(c, d, 0, 2, 4, 6), v128.shuffle<f32>(c, d, 1, 3, 5, 7)),
  );
  return total(f32x4.add(down, across)) / 16;
}

/** Texture hides errors and an edge beside a smooth area does not, so the calmest quarter counts on its own. */
function tolerance(samples: usize, stride: usize, quantiser: Quantiser): f32 {
  if (!quantiser.byWhole) return quantiser.base;
  let calmest = f32.MAX_VALUE;
  let sum: f32 = 0;
  for (let quarter: usize = 0; quarter < 4; quarter++) {
    const own = roughness(samples + (quarter & 1) * 16 + (quarter & 2) * 2 * stride, stride);
    calmest = min(calmest, own);
    sum += own;
  }
  const hidden = quantiser.base + quantiser.byCalmest * sqrt(calmest) + quantiser.byWhole * sqrt(sum / 4);
  return max<f32>(0, min(MOST_TOLERATED, hidden));
}

function quantiseFour(at: usize, quantiser: Quantiser, tolerated: f32): v128 {
  const tables = changetype<usize>(quantiser) + at;
  const exact = f32x4.mul(v128.load(at, COEFFICIENTS), v128.load(tables, FACTORS));
  const size = f32x4.abs(exact);
  v128.store(at, size, COEFFICIENTS);
  const zone = times(v128.load(tables, ZONES), tolerated);
  const pulled = f32x4.sub(size, times(zone, PULL));
  const rounded = i32x4.sub(f32x4.add(pulled, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
  const kept = v128.and(
    i32x4.min_s(rounded, i32x4.splat(1023)),
    f32x4.gt(f32x4.sub(size, zone), f32x4.splat(0.5)),
  );
  const sign = i32x4.shr_s(exact, 31);
  return i32x4.sub(v128.xor(kept, sign), sign);
}

/** The magnitudes of 16 coefficients of the zigzag, as bytes. */
function alongZigzag(block: usize, start: usize): v128 {
  const places = v128.load(ZIGZAG + start);
  let found = i8x16.splat(0);
  for (let at: usize = 0; at < 64; at += 16) {
    const bytes = i8x16.narrow_i16x8_s(v128.load(block + 2 * at), v128.load(block + 2 * at, 16));
    found = v128.or(found, i8x16.swizzle(bytes, i8x16.sub(places, i8x16.splat(at as i8))));
  }
  return i8x16.abs(found);
}

/** About how many more bits a coefficient takes after this many zeros. */
function runCost(zeros: u64): f32 {
  return sqrt(zeros as i32 as f32);
}

/** A 1 among zeros takes more bits than one among its like, so it has a wider dead zone. */
function dropLoneOnes(block: usize, notZero: u64, ones: u64, quantiser: Quantiser, tolerated: f32): u64 {
  while (ones) {
    const at = 63 - clz(ones);
    const bit = (1 as u64) << at;
    ones ^= bit;
    const before = clz((notZero | 1) << (64 - at));
    const later = (notZero >> at) >> 1;
    const after = ctz(later);
    const saved = later ? runCost(before) + runCost(after) - runCost(before + after + 1) : runCost(before);
    const place = load<u8>(ZIGZAG + (at as usize)) as usize;
    const zone = load<f32>(changetype<usize>(quantiser) + 4 * place, ZONES) * tolerated;
    if (load<f32>(COEFFICIENTS + 4 * place) < 0.5 + zone * (1 + BY_RUN * saved)) notZero ^= bit;
  }
  return notZero;
}

export function quantiseRow(samples: usize, stride: usize, count: usize, tables: usize, block: usize): void {
  const quantiser = changetype<Quantiser>(tables);
  for (const end = samples + 32 * count; samples < end; samples += 32, block += BLOCK_BYTES) {
    transformBlock(samples, stride);
    const tolerated = tolerance(samples, stride, quantiser);
    for (let at: usize = 0; at < 256; at += 32) {
      const eight = i16x8.narrow_i32x4_s(
        quantiseFour(at, quantiser, tolerated),
        quantiseFour(at + 16, quantiser, tolerated),
      );
      v128.store(block + (at >> 1), eight);
    }
    let zeros: u64 = 0;
    let ones: u64 = 0;
    for (let start: usize = 0; start < 64; start += 16) {
      const sizes = alongZigzag(block, start);
      zeros |= (i8x16.bitmask(i8x16.eq(sizes, i8x16.splat(0))) as u64) << start;
      ones |= (i8x16.bitmask(i8x16.eq(sizes, i8x16.splat(1))) as u64) << start;
    }
    store<u64>(block, dropLoneOnes(block, ~zeros, ones & ~1, quantiser, tolerated), NOT_ZERO);
  }
}
