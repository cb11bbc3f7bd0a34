/** @jest-environment node */
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { splitBytes } from '../../metadata/bytes';
import { huffmanCode } from './huffman';
import { thoroughDeflate } from './thorough-deflate';

async function deflate(bytes) {
  const input = ReadableStream.from(splitBytes(bytes, 50_000));
  const output = input.pipeThrough(thoroughDeflate(async () => undefined));
  return Buffer.from(await new Response(output).arrayBuffer());
}

const noise = (length) => createHash('shake256', { outputLength: length }).digest();

describe('thoroughDeflate', () => {
  it('writes what zlib reads back, for any mix of runs and repeats', async () => {
    const run = fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 9, max: 3 }), fc.nat(700));
    const property = fc.asyncProperty(fc.array(run, { maxLength: 12 }), async (runs) => {
      const bytes = Buffer.concat(runs.map(([pattern, length]) => Buffer.alloc(length, pattern)));
      expect(inflateSync(await deflate(bytes)).equals(bytes)).toBe(true);
    });
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('finds repeats across blocks, up to the edge of the window', async () => {
    for (const period of [32_767, 32_769]) {
      const bytes = Buffer.alloc(330_000, noise(period));
      const deflated = await deflate(bytes);
      expect(inflateSync(deflated).equals(bytes)).toBe(true);
      expect(deflated.length < 40_000).toBe(period < 32_768);
    }
  });

  it("beats zlib's highest level on text", async () => {
    const words = [...noise(9000)].map((byte) => (byte ** 3).toString(5));
    const bytes = Buffer.from(words.join(' '));
    expect((await deflate(bytes)).length).toBeLessThan(deflateSync(bytes, { level: 9 }).length);
  });
});

it('keeps a Huffman code complete within its limit', () => {
  const { lengths } = huffmanCode(
    Array.from({ length: 30 }, (_, n) => 2 ** n),
    15,
  );
  expect(Math.max(...lengths)).toBeLessThanOrEqual(15);
  expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
});
