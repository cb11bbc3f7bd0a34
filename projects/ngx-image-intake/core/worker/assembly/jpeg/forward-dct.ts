// From a block's samples to its coefficients, each still too large by the factors that `scaleTable` knows.
import { times, transpose } from './idct';

/** Eight columns of eight floats. */
export const COEFFICIENTS = memory.data(256, 16);
const TURNED = memory.data(256, 16);

/** The eight-point transform of Arai, Agui and Nakajima, down four columns at once. */
function forwardPoints(from: usize, stride: usize, to: usize): void {
  const s0 = v128.load(from);
  const s1 = v128.load(from + stride);
  const s2 = v128.load(from + 2 * stride);
  const s3 = v128.load(from + 3 * stride);
  const s4 = v128.load(from + 4 * stride);
  const s5 = v128.load(from + 5 * stride);
  const s6 = v128.load(from + 6 * stride);
  const s7 = v128.load(from + 7 * stride);

  const sum07 = f32x4.add(s0, s7);
  const sum16 = f32x4.add(s1, s6);
  const sum25 = f32x4.add(s2, s5);
  const sum34 = f32x4.add(s3, s4);
  const outer = f32x4.add(sum07, sum34);
  const inner = f32x4.add(sum16, sum25);
  const bend = f32x4.sub(sum07, sum34);
  const turned = times(f32x4.add(f32x4.sub(sum16, sum25), bend), 0.707106781);
  v128.store(to, f32x4.add(outer, inner));
  v128.store(to, f32x4.add(bend, turned), 64);
  v128.store(to, f32x4.sub(outer, inner), 128);
  v128.store(to, f32x4.sub(bend, turned), 192);

  const difference07 = f32x4.sub(s0, s7);
  const difference16 = f32x4.sub(s1, s6);
  const difference25 = f32x4.sub(s2, s5);
  const near = f32x4.add(f32x4.sub(s3, s4), difference25);
  const far = f32x4.add(difference16, difference07);
  const middle = times(f32x4.add(difference25, difference16), 0.707106781);
  const shared = times(f32x4.sub(near, far), 0.382683433);
  const turnedNear = f32x4.add(times(near, 0.5411961), shared);
  const turnedFar = f32x4.add(times(far, 1.306562965), shared);
  const above = f32x4.add(difference07, middle);
  const below = f32x4.sub(difference07, middle);
  v128.store(to, f32x4.add(above, turnedFar), 32);
  v128.store(to, f32x4.sub(below, turnedNear), 96);
  v128.store(to, f32x4.add(below, turnedNear), 160);
  v128.store(to, f32x4.sub(above, turnedFar), 224);
}

export function transformBlock(samples: usize, stride: usize): void {
  for (let at: usize = 0; at < 32; at += 16) forwardPoints(samples + at, stride, COEFFICIENTS + at);
  transpose(COEFFICIENTS, TURNED);
  transpose(COEFFICIENTS + 16, TURNED + 128);
  transpose(COEFFICIENTS + 128, TURNED + 16);
  transpose(COEFFICIENTS + 144, TURNED + 144);
  for (let at: usize = 0; at < 32; at += 16) forwardPoints(TURNED + at, 32, COEFFICIENTS + at);
}
