/** @jest-environment node */
import exifr from 'exifr';
import { makePicture, pixelsOf } from '../../../../e2e/support/pictures';
import { blobOf, bufferOf, exifOf, withSegments } from '../../../../e2e/support/file-bytes';
import { copyExif } from './copy-exif';
import { LATITUDE, SECRET, latitudeBytes, personalJpeg } from './personal.fixture';

const size = { width: 30, height: 20 };

describe('copyExif', () => {
  it.each([false, true])(
    'describes the new picture, and shows nothing of the old (location: %s)',
    async (location) => {
      const source = await personalJpeg(await makePicture(60, 40));
      const rendered = withSegments(await makePicture(30, 20), exifOf({ 274: 3, 305: SECRET }));
      const result = await bufferOf(await copyExif(blobOf(source), blobOf(rendered), { location, ...size }));

      const tags = await exifr.parse(result, { translateValues: false });
      expect(tags).toMatchObject({
        Make: 'A maker',
        Orientation: 1,
        ColorSpace: 1,
        ExifImageWidth: 30,
        ExifImageHeight: 20,
      });
      expect(tags.GPSLatitude).toEqual(location ? LATITUDE : undefined);
      expect([SECRET, 'MAKER NOTE', latitudeBytes(false)].map((bytes) => result.includes(bytes))).toEqual([
        false,
        false,
        location,
      ]);
      expect((await pixelsOf(result)).data.equals((await pixelsOf(rendered)).data)).toBe(true);
    },
  );

  it.each(['jpeg', 'png'])('has nothing to copy from a plain %s', async (format) => {
    const jpeg = blobOf(await makePicture(30, 20));
    expect(
      await copyExif(blobOf(await makePicture(60, 40, { format })), jpeg, { location: true, ...size }),
    ).toBe(jpeg);
  });
});
