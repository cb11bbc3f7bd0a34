/** @jest-environment node */
import fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import sharp from 'sharp';
import {
  ADOBE_RGB_EXIF,
  blobOf,
  bufferOf,
  exifOf,
  join,
  jpegSegment,
  le32,
  profileTags,
  profileWith,
  u32,
  withSegments,
} from '../../../../e2e/support/file-bytes';
import { distance, makePicture } from '../../../../e2e/support/pictures';
import { inspectImage } from '../inspect/inspect-image';
import { damaged, makeAnimation, withChunks } from '../inspect/samples.fixture';
import { splitBytes } from './bytes';
import { adobeRgbProfile, cleanProfile } from './icc-profile';
import { SECRET } from './personal.fixture';
import { sourceForDecoder } from './source-for-decoder';
import { stripMetadata } from './strip-metadata';

const plain = (format) =>
  sharp({ create: { width: 16, height: 16, channels: 3, background: { r: 201, g: 50, b: 41 } } })
    .toFormat(format, { quality: 100, palette: false })
    .toBuffer();
const standard = async (name) =>
  (
    await sharp(
      await sharp(await plain('png'))
        .withIccProfile(name)
        .jpeg()
        .toBuffer(),
    ).metadata()
  ).icc;
const shown = async (bytes) => [...(await sharp(bytes).raw().toBuffer()).subarray(0, 3)];
const strip = async (bytes, exif = 'none') =>
  bufferOf(await stripMetadata(blobOf(bytes), await inspectImage(blobOf(bytes)), { exif }));
const mentionsSecret = (bytes) => Buffer.from(bytes.filter(Boolean)).includes(SECRET);

/** A monitor's profile, with a secret in each place where one can be. It needs two JPEG segments. */
async function personalProfile() {
  const text = join('text', u32(0), SECRET, [0]);
  const tags = Object.fromEntries(
    ['desc', 'cprt', 'dmnd', 'dmdd', 'mmod', 'dscm', 'zzzz'].map((tag) => [tag, text]),
  );
  const profile = profileWith(await standard('p3'), { ...tags, meta: Buffer.alloc(70_000, SECRET) });
  for (const at of [24, 48, 84, 110]) profile.write(SECRET, at);
  return profile;
}

const EMBED = {
  jpeg: async (profile) => {
    const segments = splitBytes(profile, 60_000).map((piece, n, all) =>
      jpegSegment(0xe2, 'ICC_PROFILE\0', [n + 1, all.length], piece),
    );
    return withSegments(await plain('jpeg'), ...segments.reverse());
  },
  png: async (profile) => withChunks(await plain('png'), ['iCCP', SECRET, [0, 0], deflateSync(profile)]),
  webp: async (profile) => {
    const header = join('VP8X', le32(10), le32(0x20), [15, 0, 0, 15, 0, 0]);
    const chunks = join(header, 'ICCP', le32(profile.length), profile, (await plain('webp')).subarray(12));
    return join('RIFF', le32(chunks.length + 4), 'WEBP', chunks);
  },
};

describe('a colour profile that is passed through', () => {
  it.each(Object.keys(EMBED))('keeps its colours and nothing personal in a %s', async (format) => {
    const file = await EMBED[format](await personalProfile());
    expect(mentionsSecret((await sharp(file).metadata()).icc)).toBe(true);
    const stripped = await strip(file);
    const { icc } = await sharp(stripped).metadata();
    expect([mentionsSecret(icc), mentionsSecret(stripped)]).toEqual([false, false]);
    expect(Object.keys(profileTags(icc)).sort().join()).toBe(
      'bTRC,bXYZ,chad,cprt,desc,gTRC,gXYZ,rTRC,rXYZ,wtpt',
    );
    expect(await shown(stripped)).toEqual(await shown(file));
    expect(distance(await shown(stripped), await shown(await plain(format)))).toBeGreaterThan(10);
  });

  it('is cleaned in a GIF', async () => {
    const gif = await makeAnimation('gif');
    const withProfile = (profile) =>
      join(
        gif.subarray(0, -1),
        '!\xff\x0bICCRGBG1012',
        ...splitBytes(profile, 255).map((piece) => join([piece.length], piece)),
        '\0;',
      );
    const profile = await personalProfile();
    expect((await strip(withProfile(profile))).equals(withProfile(cleanProfile(profile)))).toBe(true);
  });

  it('does not stay in EXIF that is kept', async () => {
    const jpeg = withSegments(await plain('jpeg'), exifOf({ 271: 'Maker', 34675: join(SECRET) }));
    expect(mentionsSecret(await strip(jpeg, 'all'))).toBe(false);
  });

  it.each(Object.keys(EMBED))('goes from a %s when it is damaged', async (format) => {
    const stripped = await strip(await EMBED[format](Buffer.alloc(600, SECRET)));
    expect([mentionsSecret(stripped), (await sharp(stripped).metadata()).icc]).toEqual([false, undefined]);
    expect(await shown(stripped)).toEqual(await shown(await plain(format)));
  });
});

describe('cleanProfile', () => {
  it('keeps a standard name, and no more of the description', () => {
    const desc = join('desc', u32(0), u32(30), `Adobe RGB (1998) of ${SECRET}`);
    const cleaned = Buffer.from(cleanProfile(profileWith(Buffer.from(adobeRgbProfile()), { desc })));
    expect([cleaned.includes('Adobe RGB (1998)\0'), mentionsSecret(cleaned)]).toEqual([true, false]);
  });

  it('gives a profile of like size, or none, for any damage', async () => {
    const property = fc.property(damaged([await standard('p3'), adobeRgbProfile()]), (bytes) => {
      expect(cleanProfile(bytes)?.length ?? 0).toBeLessThan(2 * bytes.length + 400);
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});

describe('Adobe RGB that only EXIF states', () => {
  const marked = async (tags, ...segments) => withSegments(await plain('jpeg'), exifOf(tags), ...segments);
  const forDecoder = async (bytes) =>
    bufferOf(await sourceForDecoder(blobOf(bytes), await inspectImage(blobOf(bytes))));
  const uncalibrated = { 34665: { directory: { 40961: 0xffff } } };
  const primaries = join(...[64, 33, 21, 71, 15, 6].flatMap((part) => [u32(part), u32(100)]));

  it.each([
    ['the index R03', ADOBE_RGB_EXIF],
    ['the colour space 2', { 34665: { directory: { 40961: 2 } } }],
    ['its primaries', { ...uncalibrated, 319: primaries }],
  ])('becomes a profile, when told by %s', async (_, tags) => {
    const jpeg = await marked(tags);
    for (const bytes of [await strip(jpeg), await strip(jpeg, 'all'), await forDecoder(jpeg)]) {
      expect(distance(await shown(bytes), [233, 46, 36])).toBeLessThan(3);
    }
  });

  it('is not assumed of other pictures', async () => {
    const grey = await sharp(await makePicture(9, 9))
      .toColourspace('b-w')
      .jpeg()
      .toBuffer();
    for (const jpeg of [
      await marked(uncalibrated),
      await marked({ 34665: { directory: { ...ADOBE_RGB_EXIF[34665].directory, 40961: 1 } } }),
      await marked(ADOBE_RGB_EXIF, jpegSegment(0xe2, 'ICC_PROFILE\0', [1, 1], await standard('p3'))),
      withSegments(grey, exifOf(ADOBE_RGB_EXIF)),
    ]) {
      expect((await forDecoder(jpeg)).equals(jpeg)).toBe(true);
      expect((await strip(jpeg)).includes('Adobe RGB')).toBe(false);
    }
  });
});
