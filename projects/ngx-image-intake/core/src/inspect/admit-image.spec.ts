/** @jest-environment node */
import fc from 'fast-check';
import sharp from 'sharp';
import { makePicture } from '../../../../e2e/support/pictures';
import { corpusEntries, hasCorpus, readCorpus } from '../../../../tools/corpus';
import { IntakeError } from '../errors/intake-error';
import { admitImage } from './admit-image';
import { blobOf, bmpOf, box, heicGrid, icoOf, join, stripTiff } from '../../../../e2e/support/file-bytes';
import { RED, damaged, makeAnimation, makeSamples, watched } from './samples.fixture';
import { readThumbnail } from './thumbnail';

const codeOf = (...parts) =>
  admitImage(blobOf(...parts)).then(
    () => 'admitted',
    (error) => error.code,
  );

describe('admitImage', () => {
  let files;
  beforeAll(async () => {
    const samples = (await makeSamples()).filter(([format]) => /jpeg|png|webp|avif|heic|bmp/.test(format));
    const progressive = await sharp(await makePicture(90, 60))
      .jpeg({ progressive: true })
      .toBuffer();
    files = [...samples.map(([, bytes]) => bytes), progressive, await makeAnimation('gif'), icoOf(16)];
  });

  it('refuses too many bytes without a read', async () => {
    const { blob, seen } = watched(bmpOf(30, 30));
    await expect(admitImage(blob, { limits: { maxBytes: 1024 } })).rejects.toMatchObject({
      code: 'file-too-large',
      limit: 1024,
      actual: blob.size,
    });
    expect(seen.reads).toBe(0);
    await expect(
      admitImage(blob, { limits: { maxBytes: blob.size, maxPixels: 900 } }),
    ).resolves.toMatchObject({ width: 30 });
  });

  it('refuses more than 256 megapixels', async () => {
    expect(await codeOf(stripTiff(16_000, 16_000, [0]))).toBe('admitted');
    await expect(admitImage(blobOf(stripTiff(16_001, 16_000, [0])))).rejects.toMatchObject({
      code: 'too-many-pixels',
      limit: 256e6,
      actual: 256_016_000,
    });
  });

  it('counts no pixels in a drawing', async () => {
    expect(await codeOf('<svg viewBox="0 0 21000 29700"/>')).toBe('admitted');
  });

  it('refuses a file that is cut off', async () => {
    for (const bytes of [...files, heicGrid([RED], [], { openEnded: true })]) {
      expect(await codeOf(bytes)).toBe('admitted');
      for (const end of [bytes.length >> 1, -12])
        expect(await codeOf(bytes.subarray(0, end))).toBe('truncated-image');
    }
  });

  it("refuses a JPEG whose download stopped and left zeros, for all its thumbnail's end marker", async () => {
    expect(await codeOf(files[0].subarray(0, -50), Buffer.alloc(2e6))).toBe('truncated-image');
  });

  it.each([
    ['padding', Buffer.alloc(2e6)],
    ['a video', join(box('ftyp', 'mp42'), box('mdat', Buffer.alloc(9000, 0xff)))],
    ["a phone's trailer", join('Image_UTC_Data1600000000000SEFHSEFT')],
  ])('admits a file that is followed by %s', async (_, trailer) => {
    for (const bytes of files) expect(await codeOf(bytes, trailer)).toBe('admitted');
  });

  it('finds an end marker that lies across two reads', async () => {
    for (let padding = 4090; padding < 4100; padding++) {
      for (const bytes of files.slice(0, 2))
        expect(await codeOf(bytes, Buffer.alloc(padding))).toBe('admitted');
    }
  });

  it('admits a GIF that lacks only its trailer', async () => {
    expect(await codeOf((await makeAnimation('gif')).subarray(0, -1))).toBe('admitted');
  });

  it('reads only the two ends of a whole JPEG', async () => {
    const { blob, seen } = watched(join(files[0].subarray(0, -2), Buffer.alloc(4e6), [0xff, 0xd9]));
    await admitImage(blob);
    expect(seen.bytes).toBeLessThan(3 * 65_536);
  });

  (hasCorpus ? it : it.skip)('admits the whole corpus (skipped without it)', async () => {
    for (const { path } of corpusEntries())
      expect([path, await codeOf(readCorpus(path))]).toEqual([path, 'admitted']);
  });

  it('ends in a size or an IntakeError for any damage, and reads little', async () => {
    const outcomes = new Set();
    const property = fc.asyncProperty(
      damaged((await makeSamples()).map(([, bytes]) => bytes)),
      async (bytes) => {
        const { blob, seen } = watched(bytes);
        const result = await admitImage(blob).catch((error) => error);
        expect(seen.bytes).toBeLessThanOrEqual(4 * bytes.length);
        outcomes.add(result.code ?? 'admitted');
        if (result instanceof IntakeError) return;
        expect([result.width, result.height].every((side) => Number.isInteger(side) && side > 0)).toBe(true);
        await readThumbnail(blob, result);
      },
    );
    await fc.assert(property, { seed: 20, numRuns: Number(process.env['FUZZ_RUNS'] ?? 5000) });
    expect([...outcomes]).toEqual(
      expect.arrayContaining(['admitted', 'corrupt-image', 'truncated-image', 'too-many-pixels']),
    );
  });
});
