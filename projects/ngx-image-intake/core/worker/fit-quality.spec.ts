import fc from 'fast-check';
import { fitQuality } from './fit-quality';

/** Grows as a JPEG does: slowly, then steeply. */
const sizeAt = (quality) => Math.round(20_000 * Math.exp(2 * quality + 1.5 * quality ** 6));

async function fit(maxBytes) {
  const encode = jest.fn(async (quality) => ({ size: sizeAt(quality) }));
  const { size } = await fitQuality(encode, { quality: 0.92, minQuality: 0.1, maxBytes });
  return { size, encodes: encode.mock.calls.length };
}

describe('fitQuality', () => {
  it('encodes once when the first try fits', async () => {
    expect(await fit(sizeAt(0.92))).toEqual({ size: sizeAt(0.92), encodes: 1 });
  });

  it('gives the lowest quality at once when nothing fits', async () => {
    expect(await fit(100)).toEqual({ size: sizeAt(0.1), encodes: 2 });
  });

  it('comes close under any limit within seven encodes', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: sizeAt(0.1), max: sizeAt(0.92) }), async (maxBytes) => {
        const { size, encodes } = await fit(maxBytes);
        expect(size).toBeLessThanOrEqual(maxBytes);
        expect(size).toBeGreaterThan(maxBytes * 0.9);
        expect(encodes).toBeLessThanOrEqual(7);
      }),
      { seed: 1, numRuns: 300 },
    ));
});
