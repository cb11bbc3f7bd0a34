/** @jest-environment node */
import fc from 'fast-check';
import { watched } from '../inspect/samples.fixture';
import { BlobReader } from './blob-reader';

const bytes = Uint8Array.from({ length: 1000 }, (_, at) => at % 251);

describe('BlobReader', () => {
  it('gives the bytes of any range, whatever its blocks', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 300 }),
        fc.integer({ min: 1, max: 4 }),
        fc.array(fc.tuple(fc.nat(1100), fc.nat(400))),
        async (blockSize, maxBlocks, ranges) => {
          const reader = new BlobReader(new Blob([bytes]), { blockSize, maxBlocks });
          const results = await Promise.all(ranges.map(([at, length]) => reader.read(at, length)));
          expect(results).toEqual(ranges.map(([at, length]) => bytes.slice(at, at + length)));
        },
      ),
      { seed: 1 },
    ));

  it('fetches a block once, even for reads that overlap in time', async () => {
    const { blob, seen } = watched(bytes);
    const reader = new BlobReader(blob, { blockSize: 100 });
    await Promise.all(Array.from({ length: 990 }, (_, at) => reader.read(at, 8)));
    expect(seen).toEqual({ reads: 10, bytes: 1000 });
  });

  it('forgets the block that was unused for longest', async () => {
    const { blob, seen } = watched(bytes);
    const reader = new BlobReader(blob, { blockSize: 100, maxBlocks: 2 });
    for (const at of [0, 100, 0, 200, 0]) await reader.read(at, 1);
    expect(seen.reads).toBe(3);
    await reader.read(100, 1);
    expect(seen.reads).toBe(4);
  });

  it('gives copies', async () => {
    const reader = new BlobReader(new Blob([bytes]));
    (await reader.read(5, 1)).fill(0);
    expect([...(await reader.read(5, 1))]).toEqual([5]);
  });

  it('tries a block again after a failed read', async () => {
    const reader = new BlobReader(new Blob([bytes]));
    jest.spyOn(Blob.prototype, 'arrayBuffer').mockRejectedValueOnce(new Error('gone'));
    await expect(reader.read(1, 1)).rejects.toMatchObject({ code: 'file-unreadable' });
    expect([...(await reader.read(1, 1))]).toEqual([1]);
    jest.restoreAllMocks();
  });

  it('rejects even a cached read after an abort', async () => {
    const controller = new AbortController();
    const reader = new BlobReader(new Blob([bytes]), { signal: controller.signal });
    await reader.read(0, 1);
    controller.abort('enough');
    await expect(reader.read(0, 1)).rejects.toBe('enough');
  });

  it.each([-1, 0.5, NaN])('refuses %d as an offset or a block size', async (value) => {
    await expect(new BlobReader(new Blob([bytes])).read(value, 1)).rejects.toMatchObject({
      code: 'invalid-options',
    });
    expect(() => new BlobReader(new Blob([]), { blockSize: value })).toThrow('blockSize');
  });
});
