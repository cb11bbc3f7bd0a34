/** @jest-environment node */
import { join, u16, u32 } from '../../../../e2e/support/file-bytes';
import { greyToSrgb } from './srgb';

const fixed = (...values) => values.flatMap((value) => u32(Math.round(value * 65_536)));

describe('greyToSrgb', () => {
  // Linear light of 1/4 is 137 in sRGB, and of 1/2 is 188.
  it.each([
    ['a gamma of 2', ['curv', u32(0), u32(1), u16(512)], 137],
    ['a table', ['curv', u32(0), u32(2), u16(0), u16(65_535)], 188],
    [
      "sRGB's own formula",
      ['para', u32(0), u16(3), u16(0), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)],
      128,
    ],
    ['a curve that is cut off', ['curv', u32(0), u32(99)], 128],
  ])('follows %s', (_, curve, expected) => {
    const pixel = new Uint8ClampedArray([128, 128, 128, 9]);
    greyToSrgb(pixel, join(Buffer.alloc(128), u32(1), 'kTRC', u32(144), u32(0), ...curve));
    expect([...pixel]).toEqual([expected, expected, expected, 9]);
  });
});
