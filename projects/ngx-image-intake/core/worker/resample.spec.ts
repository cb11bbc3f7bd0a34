import fc from 'fast-check';
import { scriptWorkspace, workspace } from './kernels';
import { resample } from './resample';

async function scale(data, columns, region, size, { allocate = workspace, ...traits } = {}) {
  const result = new Uint8Array(size.width * size.height * 4);
  const read = async ({ x, y, width, height }, into) => {
    for (let row = 0; row < height; row++) {
      const start = ((y + row) * columns + x) * 4;
      into.set(data.subarray(start, start + width * 4), row * width * 4);
    }
  };
  const write = (rows, y) => result.set(rows, y * size.width * 4);
  await resample(
    { alpha: false, bgr: false, strip: 50, read, ...traits },
    region,
    size,
    write,
    async () => null,
    allocate,
  );
  return result;
}

const side = fc.integer({ min: 1, max: 24 });
const size = fc.record({ width: side, height: side });

describe('resample', () => {
  it('gives the same pixels in WebAssembly and in script', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uint8Array({ min: 64, minLength: 24 * 24 * 4, maxLength: 24 * 24 * 4 }),
        size,
        size,
        fc.record({ alpha: fc.boolean(), bgr: fc.boolean(), averaged: fc.boolean() }),
        async (data, from, to, traits) => {
          const region = { x: (24 - from.width) / 3, y: (24 - from.height) / 7, ...from };
          const fast = await scale(data, 24, region, to, traits);
          const plain = await scale(data, 24, region, to, { ...traits, allocate: scriptWorkspace });
          expect(Math.max(...fast.map((value, at) => Math.abs(value - plain[at])))).toBeLessThanOrEqual(1);
        },
      ),
      { seed: 1, numRuns: 60 },
    ));

  it('runs WebAssembly where there is any', () => {
    expect(String(workspace(64).across)).toContain('[native code]');
  });

  it('keeps a flat colour, and lets nothing in from outside the region', () =>
    fc.assert(
      fc.asyncProperty(size, async (to) => {
        const data = new Uint8Array(10 * 10 * 4).fill(255);
        for (let y = 2; y < 8; y++) data.fill(90, (y * 10 + 3) * 4, (y * 10 + 8) * 4);
        const result = await scale(data, 10, { x: 3, y: 2, width: 5, height: 6 }, to);
        expect(new Set(result.filter((_, at) => at % 4 < 3))).toEqual(new Set([90]));
      }),
      { seed: 1, numRuns: 40 },
    ));
});
