export function unstuff(from: usize, end: usize, to: usize, marker: usize): usize {
  const reversed = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  let inMarker = load<u32>(marker) === 0xff;
  while (from < end) {
    if (inMarker) {
      const kind = load<u8>(from++);
      if (kind === 0xff) continue;
      if (kind !== 0 && (kind & 0xf8) !== 0xd0) {
        store<u32>(marker, kind);
        return to;
      }
      store<u8>(--to, 0xff);
      if (kind !== 0) store<u8>(--to, kind);
    }
    const bytes = v128.load(from);
    v128.store(to - 16, i8x16.swizzle(bytes, reversed));
    const plain = ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1))) | 0x10000) as usize;
    const count = min(plain, end - from);
    inMarker = plain < 16 && plain < end - from;
    to -= count;
    from += count + (inMarker as usize);
  }
  store<u32>(marker, inMarker ? 0xff : 0);
  return to;
}
