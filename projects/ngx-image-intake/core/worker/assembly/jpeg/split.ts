// From RGBA bytes to Y, Cb and Cr in floats about zero, by the matrix of JFIF: ITU-T T.871, section 7.
import { times } from './idct';

const ONE: f32 = 32_768;

function redAndBlue(pixels: v128): v128 {
  return v128.and(pixels, i16x8.splat(255));
}

function greenAndAlpha(pixels: v128): v128 {
  return i16x8.shr_u(pixels, 8);
}

/** The weights are in 32,768ths. */
function weigh(redBlue: v128, greenAlpha: v128, red: i32, green: i32, blue: i32): v128 {
  return f32x4.convert_i32x4_s(
    i32x4.add(
      i32x4.dot_i16x8_s(redBlue, i32x4.splat((red & 0xffff) | (blue << 16))),
      i32x4.dot_i16x8_s(greenAlpha, i32x4.splat(green & 0xffff)),
    ),
  );
}

function storeChroma(redBlue: v128, greenAlpha: v128, share: f32, blue: usize, red: usize): void {
  v128.store(blue, times(weigh(redBlue, greenAlpha, -5529, -10_855, 16_384), share / ONE));
  v128.store(red, times(weigh(redBlue, greenAlpha, 16_384, -13_720, -2664), share / ONE));
}

/** Adds each pixel to its neighbour, so that eight become four. */
function sumPairs(left: v128, right: v128): v128 {
  return i16x8.add(v128.shuffle<u32>(left, right, 0, 2, 4, 6), v128.shuffle<u32>(left, right, 1, 3, 5, 7));
}

export function toLuma(from: usize, count: usize, to: usize): void {
  for (let at: usize = 0; at < count << 2; at += 16) {
    const pixels = v128.load(from + at);
    const luma = weigh(redAndBlue(pixels), greenAndAlpha(pixels), 9798, 19_235, 3735);
    v128.store(to + at, f32x4.sub(times(luma, 1 / ONE), f32x4.splat(128)));
  }
}

export function toChroma(from: usize, count: usize, blue: usize, red: usize): void {
  for (let at: usize = 0; at < count << 2; at += 16) {
    const pixels = v128.load(from + at);
    storeChroma(redAndBlue(pixels), greenAndAlpha(pixels), 1, blue + at, red + at);
  }
}

export function toHalfChroma(upper: usize, lower: usize, count: usize, blue: usize, red: usize): void {
  for (let at: usize = 0; at < count << 1; at += 16, upper += 32, lower += 32) {
    const a = v128.load(upper);
    const b = v128.load(upper, 16);
    const c = v128.load(lower);
    const d = v128.load(lower, 16);
    storeChroma(
      sumPairs(i16x8.add(redAndBlue(a), redAndBlue(c)), i16x8.add(redAndBlue(b), redAndBlue(d))),
      sumPairs(i16x8.add(greenAndAlpha(a), greenAndAlpha(c)), i16x8.add(greenAndAlpha(b), greenAndAlpha(d))),
      0.25,
      blue + at,
      red + at,
    );
  }
}
