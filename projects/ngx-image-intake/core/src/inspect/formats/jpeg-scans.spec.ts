/** @jest-environment node */
import { createHash } from 'node:crypto';
import sharp from 'sharp';
import {
  blobOf,
  bufferOf,
  join,
  jpegSegment,
  samsungTrailer,
  u16,
} from '../../../../../e2e/support/file-bytes';
import { corpusEntries, hasCorpus, readCorpus } from '../../../../../tools/corpus';
import { sourceForDecoder } from '../../metadata/source-for-decoder';
import { stripMetadata } from '../../metadata/strip-metadata';
import { admitImage } from '../admit-image';

/** As in a video, every marker occurs in it. */
const trailer = samsungTrailer('1600000000000', join([0xff, 0xc4, 0, 4, 0, 0, 0xff, 0xd9], 'VIDEO'));
const panorama = (jpeg, end = -2) => blobOf(jpeg.subarray(0, end), trailer);
const codeOf = (blob) =>
  admitImage(blob).then(
    () => 'admitted',
    ({ code }) => code,
  );

/** Noise, so that the scan takes several reads. */
function noise() {
  const data = createHash('shake256', { outputLength: 701 * 403 * 3 }).digest();
  return sharp(data, { raw: { width: 701, height: 403, channels: 3 } });
}

/** Four flat grey blocks, with a restart marker after each. */
function withRestarts() {
  const table = (id) => jpegSegment(0xc4, [id, 1], Buffer.alloc(16));
  return join(
    [0xff, 0xd8],
    jpegSegment(0xdb, [0], Buffer.alloc(64, 1)),
    jpegSegment(0xc0, [8], u16(8), u16(32), [1, 1, 0x11, 0]),
    table(0),
    table(16),
    jpegSegment(0xdd, u16(1)),
    jpegSegment(0xda, [1, 1, 0, 0, 63, 0]),
    ...[0xd0, 0xd1, 0xd2, 0xd9].map((marker) => [0x3f, 0xff, marker]),
  );
}

describe('a JPEG with a trailer in the place of its end marker', () => {
  it.each([
    ['subsampled', () => noise().jpeg({ quality: 95 }).toBuffer(), -2000],
    ['full-colour', () => noise().jpeg({ chromaSubsampling: '4:4:4' }).toBuffer(), -600],
    ['grey', () => noise().toColourspace('b-w').jpeg().toBuffer(), -200],
    ['progressive', () => noise().jpeg({ progressive: true }).toBuffer(), 50_000],
    ['restarting', withRestarts, -6],
  ])('is taken without the trailer if its %s scan is whole, and refused if not', async (_, make, cut) => {
    const jpeg = await make();
    const blob = panorama(jpeg);
    const info = await admitImage(blob);
    expect((await bufferOf(await stripMetadata(blob, info, { exif: 'none' }))).equals(jpeg)).toBe(true);
    expect((await bufferOf(await sourceForDecoder(blob, info))).equals(jpeg)).toBe(true);
    expect(await codeOf(panorama(jpeg, cut))).toBe('truncated-image');
    expect(await codeOf(blobOf(jpeg.subarray(0, cut)))).toBe('truncated-image');
  });

  (hasCorpus ? it : it.skip)('may be any JPEG of the corpus (skipped without it)', async () => {
    for (const { path } of corpusEntries().filter(({ format }) => format === 'jpeg')) {
      const blob = blobOf(readCorpus(path));
      const jpeg = await bufferOf(await stripMetadata(blob, await admitImage(blob), { exif: 'none' }));
      expect([path, await codeOf(panorama(jpeg))]).toEqual([path, 'admitted']);
    }
  });
});
