/** @jest-environment node */
import exifr from 'exifr';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { makePicture } from '../../../../e2e/support/pictures';
import { corpusEntries, hasCorpus, readCorpus } from '../../../../tools/corpus';
import { IntakeError } from '../errors/intake-error';
import { admitImage } from '../inspect/admit-image';
import { blobOf, bufferOf, join, le32, profileTags, u32 } from '../../../../e2e/support/file-bytes';
import { inspectImage } from '../inspect/inspect-image';
import { damaged, makeAnimation, makeSamples, withChunks } from '../inspect/samples.fixture';
import { LATITUDE, SECRET, latitudeBytes, personalJpeg } from './personal.fixture';
import { makePngChunk } from './png-chunk';
import { stripMetadata } from './strip-metadata';

async function strip(bytes, options = {}) {
  const blob = blobOf(bytes);
  const info = await inspectImage(blob);
  const stripped = await stripMetadata(blob, info, { exif: 'none', ...options });
  if (stripped) expect(stripped.type).toBe(info.type);
  return stripped && bufferOf(stripped);
}

const colourTagsOf = (icc) =>
  Object.entries(profileTags(icc)).filter(([tag]) => /XYZ|TRC|A2B|B2A|wtpt|chad|cicp/.test(tag));

/** All that decides how a file looks, by libvips. */
async function looks(bytes) {
  const image = sharp(bytes, { animated: true });
  const { width, height, pages, loop, delay, icc, orientation } = await image.metadata();
  const pixels = await image.raw().toBuffer();
  const hash = (data) => data && createHash('sha1').update(data).digest('hex');
  return {
    width,
    height,
    pages,
    loop,
    delay,
    orientation: orientation || 1,
    colourTags: icc && colourTagsOf(icc).map(([tag, data]) => [tag, hash(data)]),
    pixels: hash(pixels),
  };
}

const tagsOf = (bytes) => exifr.parse(bytes, { translateValues: false, makerNote: true, mergeOutput: true });

describe('stripMetadata', () => {
  it.each([
    ['baseline', (image) => image.withIccProfile('p3').jpeg()],
    ['progressive', (image) => image.jpeg({ progressive: true })],
    ['CMYK', (image) => image.withIccProfile('cmyk').jpeg()],
  ])('leaves only the orientation in a %s JPEG', async (_, encode) => {
    const jpeg = await encode(sharp(await makePicture(60, 40))).toBuffer();
    const stripped = await strip(await personalJpeg(jpeg));
    expect(stripped.includes(SECRET)).toBe(false);
    expect(await tagsOf(stripped)).toEqual({ Orientation: 6 });
    expect(await looks(stripped)).toEqual({ ...(await looks(jpeg)), orientation: 6 });
  });

  it.each([false, true])('erases the location and keeps the rest (little-endian: %s)', async (little) => {
    const jpeg = await personalJpeg(await makePicture(60, 40), { little });
    expect(jpeg.includes(latitudeBytes(little))).toBe(true);
    const stripped = await strip(jpeg, { exif: 'no-location' });
    for (const gone of [SECRET, 'MAKER NOTE', latitudeBytes(little)])
      expect(stripped.includes(gone)).toBe(false);
    const tags = await tagsOf(stripped);
    expect(tags).toMatchObject({
      Make: 'A maker',
      Orientation: 6,
      DateTimeOriginal: new Date(2020, 0, 2, 3, 4, 5),
    });
    expect(Object.keys(tags).join()).not.toMatch(/GPS/);
  });

  it('keeps all of the EXIF on request, and nothing else', async () => {
    const stripped = await strip(await personalJpeg(await makePicture(60, 40)), { exif: 'all' });
    expect([stripped.includes(SECRET), stripped.includes('MAKER NOTE')]).toEqual([false, true]);
    expect(await tagsOf(stripped)).toMatchObject({ Make: 'A maker', GPSLatitude: LATITUDE });
  });

  it('adds an orientation to EXIF that had none', async () => {
    const jpeg = await personalJpeg(await makePicture(60, 40), { tags: {} });
    const stripped = await strip(jpeg, { exif: 'all', orientation: 8 });
    expect(await tagsOf(stripped)).toMatchObject({ Make: 'A maker', GPSLatitude: LATITUDE, Orientation: 8 });
  });

  it.each(['jpeg', 'png', 'webp'])(
    'writes the orientation asked for in a %s, and no EXIF for 1',
    async (format) => {
      const plain = await makePicture(60, 40, { format });
      expect(await looks(await strip(plain, { orientation: 5 }))).toEqual({
        ...(await looks(plain)),
        orientation: 5,
      });
      const turned = await makePicture(60, 40, {
        format,
        orientation: 6,
        exif: { IFD0: { Artist: SECRET } },
      });
      expect(await looks(await strip(turned))).toEqual(await looks(turned));
      expect((await strip(turned)).includes(SECRET)).toBe(false);
      const asStored = await sharp(await strip(turned, { orientation: 1 })).metadata();
      expect([asStored.width, asStored.exif]).toEqual([40, undefined]);
    },
  );

  it("keeps a PNG's colour and animation chunks, and no others", async () => {
    const png = withChunks(
      await makePicture(60, 40, { format: 'png' }),
      ['cICP', [12, 13, 0, 1]],
      ['gAMA', u32(45_455)],
      ['acTL', u32(2), u32(0)],
      ['fcTL', u32(0)],
      ['fdAT', u32(1)],
    );
    const marked = withChunks(png, ...['tEXt', 'zTXt', 'iTXt', 'tIME', 'caBX'].map((kind) => [kind, SECRET]));
    const late = makePngChunk('eXIf', join(SECRET));
    expect((await strip(join(marked.subarray(0, -12), late, marked.subarray(-12), SECRET))).equals(png)).toBe(
      true,
    );
  });

  it('leaves an animated WebP as it was before its metadata', async () => {
    const webp = await makeAnimation('webp');
    const marked = join(webp, 'XMP ', le32(7), SECRET, '!\0', 'PSAI', le32(6), SECRET);
    marked.writeUInt32LE(marked.length - 8, 4);
    marked[20] |= 4;
    expect((await strip(join(marked, SECRET))).equals(webp)).toBe(true);
  });

  it('leaves an animated GIF as it was before its metadata', async () => {
    const gif = await makeAnimation('gif');
    const marked = join(
      gif.subarray(0, -1),
      '!\xfe\x06',
      SECRET,
      '\0!\xff\x0bXMP DataXMP\x06',
      SECRET,
      '\0;',
      SECRET,
    );
    expect((await strip(marked)).equals(gif)).toBe(true);
    expect(await strip(gif, { orientation: 6 })).toBeNull();
  });

  it('gives null for other formats', async () => {
    for (const [format, bytes] of await makeSamples())
      expect(!(await strip(bytes))).toBe(!/jpeg|png|gif|webp/.test(format));
  });

  (hasCorpus ? it : it.skip)(
    'changes the look of no corpus picture (skipped without it)',
    async () => {
      for (const { path } of corpusEntries().filter(({ format }) => /jpeg|png|gif|webp/.test(format))) {
        const stripped = await strip(readCorpus(path));
        const { exif, xmp, iptc, comments } = await sharp(stripped).metadata();
        expect([path, (exif?.length ?? 0) <= 32, xmp, iptc, comments]).toEqual([
          path,
          true,
          undefined,
          undefined,
          undefined,
        ]);
        expect({ path, ...(await looks(stripped)) }).toEqual({ path, ...(await looks(readCorpus(path))) });
      }
    },
    180_000,
  );

  it('ends in a file of like size or an IntakeError for any damage', async () => {
    const files = (await makeSamples()).slice(0, 4).map(([, bytes]) => bytes);
    files.push(await personalJpeg(files[0]), await makeAnimation('webp'));
    const property = fc.asyncProperty(
      damaged(files),
      fc.constantFrom('none', 'no-location', 'all'),
      async (bytes, exif) => {
        const blob = blobOf(bytes);
        const result = await admitImage(blob)
          .then((info) => stripMetadata(blob, info, { exif }))
          .catch((error) => error);
        if (result && !(result instanceof IntakeError))
          expect(result.size).toBeLessThan(4 * bytes.length + 256);
      },
    );
    await fc.assert(property, { seed: 21, numRuns: Number(process.env['FUZZ_RUNS'] ?? 3000) });
  });
});
