/** @jest-environment node */
import sharp from 'sharp';
import { colourAt, distance, makePicture, pixelsOf } from '../../../../e2e/support/pictures';
import { blobOf, bufferOf, exifOf, withSegments } from '../../../../e2e/support/file-bytes';
import { inspectImage } from './inspect-image';
import { thumbnailOf } from './samples.fixture';
import { readThumbnail } from './thumbnail';

async function thumbnailIn(jpeg, small, orientation = 1) {
  const blob = blobOf(withSegments(jpeg, exifOf({ 274: orientation, next: small && thumbnailOf(small) })));
  return readThumbnail(blob, await inspectImage(blob));
}

describe('readThumbnail', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])('is upright for orientation %d', async (orientation) => {
    const stored = await sharp(await makePicture(480, 320, { orientation })).toBuffer();
    const small = await sharp(stored).resize(160, 160, { fit: 'inside' }).toBuffer();
    const thumbnail = await thumbnailIn(stored, small, orientation);
    expect(thumbnail.type).toBe('image/jpeg');
    const shown = await pixelsOf(
      await sharp(await bufferOf(thumbnail))
        .autoOrient()
        .png()
        .toBuffer(),
    );
    expect([shown.width, shown.height]).toEqual([160, 107]);
    expect(distance(shown.at(20, 40), colourAt(20 / 160, 40 / 107))).toBeLessThan(16);
  });

  it("has the picture's colour profile", async () => {
    const jpeg = await sharp(await makePicture(480, 320))
      .withIccProfile('p3')
      .toBuffer();
    const thumbnail = await thumbnailIn(jpeg, await makePicture(120, 80));
    const { icc } = await sharp(await bufferOf(thumbnail)).metadata();
    expect(icc.equals((await sharp(jpeg).metadata()).icc)).toBe(true);
  });

  it('is null where it is absent, of another shape, or damaged', async () => {
    const small = await makePicture(120, 80);
    for (const bad of [
      undefined,
      await makePicture(160, 120),
      await makePicture(80, 120),
      small.subarray(0, -9),
      Buffer.alloc(99),
    ]) {
      expect(await thumbnailIn(await makePicture(480, 320), bad)).toBeNull();
    }
  });
});
