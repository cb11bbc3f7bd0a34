/** @jest-environment node */
import exifr from 'exifr';
import { execFileSync, spawnSync } from 'node:child_process';
import { blobOf, exifOf, withSegments } from '../../../../e2e/support/file-bytes';
import { makePicture } from '../../../../e2e/support/pictures';
import { corpusEntries, corpusFolder, hasCorpus, readCorpus } from '../../../../tools/corpus';
import { personalJpeg } from '../metadata/personal.fixture';
import { readImageDetails } from './read-image-details';
import { dateAndCopyright } from './reduce-exif';

const all = ['size', 'takenAt', 'position'];
const exif = {
  IFD0: { Copyright: 'The owner', Make: 'A maker' },
  IFD2: { DateTimeOriginal: '2024:05:17 14:03:22', OffsetTimeOriginal: '-03:30' },
  IFD3: {
    GPSLatitudeRef: 'S',
    GPSLatitude: '33/1 30/1 0/1',
    GPSLongitudeRef: 'W',
    GPSLongitude: '70/1 15/1 0/1',
  },
};
const withTags = async (tags) => blobOf(withSegments(await makePicture(6, 4), exifOf(tags)));

it.each(['jpeg', 'png', 'webp', 'avif'])('reads a %s', async (format) => {
  const file = blobOf(await makePicture(60, 40, { format, exif }));
  expect(await readImageDetails(file, all)).toEqual({
    width: 60,
    height: 40,
    takenAt: '2024-05-17T14:03:22-03:30',
    position: { latitude: -33.5, longitude: -70.25 },
  });
});

it.each([true, false])('reads a TIFF (little-endian: %s)', async (little) => {
  const tags = { 256: 6, 257: 4, 34665: { directory: { 36867: '2020:01:02 03:04:05' } } };
  const file = blobOf(exifOf(tags, { little }).subarray(10));
  expect(await readImageDetails(file)).toEqual({ width: 6, height: 4, takenAt: '2020-01-02T03:04:05' });
});

it('gives only what is named, and the position never by default', async () => {
  const file = blobOf(await personalJpeg(await makePicture(60, 40)));
  expect(await readImageDetails(file)).toEqual({ width: 40, height: 60, takenAt: '2020-01-02T03:04:05' });
  expect(Object.keys(await readImageDetails(file, ['position']))).toEqual(['position']);
  await expect(readImageDetails(file, ['gps'])).rejects.toMatchObject({ code: 'invalid-options' });
});

it.each(['0000:00:00 00:00:00', '    :  :     :  :  ', '2023:02:30 10:00:00', '<script>'])(
  'takes "%s" for no date',
  async (date) => {
    expect(
      await readImageDetails(await withTags({ 34665: { directory: { 36867: date } } }), ['takenAt']),
    ).toEqual({});
  },
);

it.each([0, 91])('takes a latitude of %d, with no longitude east or west, for no place', async (degrees) => {
  const directory = { 1: 'N', 2: { rationals: [degrees, 0, 0] }, 3: 'E', 4: { rationals: [0, 0, 0] } };
  expect(await readImageDetails(await withTags({ 34853: { directory } }), ['position'])).toEqual({});
});

it('gives the size whichever byte of the EXIF is damaged', async () => {
  const bytes = await makePicture(6, 4, { exif });
  const start = bytes.indexOf('Exif') + 6;
  for (let at = start; at < start + bytes.readUint16BE(start - 8) - 8; at++) {
    const damaged = Buffer.from(bytes).fill(0xff, at, at + 1);
    expect(await readImageDetails(blobOf(damaged), all)).toMatchObject({ width: 6, height: 4 });
  }
});

it('writes a block of the date, the copyright and the orientation alone', async () => {
  const file = blobOf(await makePicture(6, 4, { format: 'avif', exif }));
  const block = await dateAndCopyright(file, 'avif', 6, new AbortController().signal);
  expect(await exifr.parse(Buffer.from(block), { translateValues: false, reviveValues: false })).toEqual({
    Orientation: 6,
    Copyright: 'The owner',
    ...exif.IFD2,
  });
});

const hasExiftool = !spawnSync('exiftool', ['-ver']).error;

(hasCorpus && hasExiftool ? it : it.skip)('agrees with exiftool over the corpus', async () => {
  const paths = corpusEntries()
    .filter(({ format }) => ['jpeg', 'heic', 'png', 'webp', 'avif', 'tiff'].includes(format))
    .map(({ path }) => path);
  const tags = ['-EXIF:DateTimeOriginal', '-EXIF:OffsetTimeOriginal', '-Composite:GPSL*itude'];
  const rows = JSON.parse(
    String(execFileSync('exiftool', ['-q', '-q', '-j', '-n', ...tags, ...paths], { cwd: corpusFolder })),
  );
  expect(rows.filter((row) => row.DateTimeOriginal).length).toBeGreaterThan(10);
  for (const { SourceFile, DateTimeOriginal, OffsetTimeOriginal = '', GPSLatitude, GPSLongitude } of rows) {
    const details = await readImageDetails(blobOf(readCorpus(SourceFile)), ['takenAt', 'position']);
    expect({ SourceFile, ...details }).toEqual({
      SourceFile,
      takenAt:
        DateTimeOriginal && DateTimeOriginal.replace(/:(\d\d):(\d\d) /, '-$1-$2T') + OffsetTimeOriginal,
      position: GPSLatitude
        ? { latitude: expect.closeTo(GPSLatitude, 8), longitude: expect.closeTo(GPSLongitude, 8) }
        : undefined,
    });
  }
});
