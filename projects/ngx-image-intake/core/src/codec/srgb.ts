/** Makes a function from linear light, 0 to 1, to an sRGB value, 0 to 255. It looks up, as it runs for each pixel. */
export function srgbEncoder(): (linear: number) => number {
  const table = Uint8ClampedArray.from(
    { length: 4096 },
    (_, n) => 255 * (n < 13 ? (12.92 * n) / 4095 : 1.055 * (n / 4095) ** (1 / 2.4) - 0.055),
  );
  return (linear) => table[Math.round(4095 * Math.max(0, Math.min(1, linear)))];
}
