/** Multiplies by a factor between -1 and 1. */
function part(samples: v128, factor: f64): v128 {
  return i16x8.q15mulr_sat_s(samples, i16x8.splat((factor * 32768) as i16));
}

/** Stores eight pixels, whose channels are in 64ths. */
function storeRgba(to: usize, r: v128, g: v128, b: v128): void {
  const rb = i8x16.narrow_i16x8_u(i16x8.shr_s(r, 6), i16x8.shr_s(b, 6));
  const ga = i8x16.narrow_i16x8_u(i16x8.shr_s(g, 6), i16x8.splat(255));
  const rg = i8x16.shuffle(rb, ga, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  const ba = i8x16.shuffle(rb, ga, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  v128.store(to, v128.shuffle<u16>(rg, ba, 0, 8, 1, 9, 2, 10, 3, 11));
  v128.store(to, v128.shuffle<u16>(rg, ba, 4, 12, 5, 13, 6, 14, 7, 15), 16);
}

/** By the matrix of JFIF: ITU-T T.871, section 7. */
export function toRgba(luma: usize, blue: usize, red: usize, to: usize, count: usize): void {
  const neutral = i16x8.splat(128 << 6);
  for (let at: usize = 0; at < count << 1; at += 16, to += 32) {
    const y = i16x8.add(v128.load(luma + at), i16x8.splat(32));
    const cb = i16x8.sub(v128.load(blue + at), neutral);
    const cr = i16x8.sub(v128.load(red + at), neutral);
    const r = i16x8.add_sat_s(y, i16x8.add(cr, part(cr, 0.402)));
    const g = i16x8.sub_sat_s(y, i16x8.add(part(cb, 0.344136), part(cr, 0.714136)));
    const b = i16x8.add_sat_s(y, i16x8.add(cb, part(cb, 0.772)));
    storeRgba(to, r, g, b);
  }
}

function weighed(samples: v128, factor: usize): v128 {
  return i16x8.q15mulr_sat_s(samples, v128.load16_splat(factor));
}

export function videoToRgba(
  luma: usize,
  blue: usize,
  red: usize,
  step: usize,
  factors: usize,
  to: usize,
  count: usize,
): void {
  // Puts each of four samples of colour in the upper byte of two pixels' numbers.
  const spread = v128.or(
    i16x8.mul(i16x8(0, 0, 256, 256, 512, 512, 768, 768), i16x8.splat(step as i16)),
    i16x8.splat(255),
  );
  const neutral = i16x8.splat(-32_768);
  for (const end = luma + count; luma < end; luma += 8, blue += 4 * step, red += 4 * step, to += 32) {
    const y = i16x8.add(weighed(i16x8.shl(v128.load8x8_u(luma), 7), factors), v128.load16_splat(factors + 2));
    const cb = v128.xor(i8x16.swizzle(v128.load(blue), spread), neutral);
    const cr = v128.xor(i8x16.swizzle(v128.load(red), spread), neutral);
    const g = i16x8.sub_sat_s(y, i16x8.add(weighed(cr, factors + 6), weighed(cb, factors + 8)));
    storeRgba(
      to,
      i16x8.add_sat_s(y, weighed(cr, factors + 4)),
      g,
      i16x8.add_sat_s(y, weighed(cb, factors + 10)),
    );
  }
}

export function convertColours(
  pixels: usize,
  count: usize,
  light: usize,
  tones: usize,
  brightest: i32,
): void {
  const most = i32x4.splat(brightest);
  for (const end = pixels + (count << 2); pixels < end; pixels += 4) {
    const red = v128.load(light + ((load<u8>(pixels) as usize) << 4));
    const green = v128.load(light + ((load<u8>(pixels, 1) as usize) << 4), 4096);
    const blue = v128.load(light + ((load<u8>(pixels, 2) as usize) << 4), 8192);
    const sum = i32x4.min_s(i32x4.max_s(i32x4.add(i32x4.add(red, green), blue), i32x4.splat(0)), most);
    store<u8>(pixels, load<u8>(tones + i32x4.extract_lane(sum, 0)));
    store<u8>(pixels, load<u8>(tones + i32x4.extract_lane(sum, 1)), 1);
    store<u8>(pixels, load<u8>(tones + i32x4.extract_lane(sum, 2)), 2);
  }
}
