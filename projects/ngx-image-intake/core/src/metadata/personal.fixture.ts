import { makePicture } from '../../../../e2e/support/pictures';
import { exifOf, join, jpegSegment, u32, withSegments } from '../../../../e2e/support/file-bytes';
import { thumbnailOf } from '../inspect/samples.fixture';

/** Stands in every place that must not survive. */
export const SECRET = 'SECRET';
export const LATITUDE = [47, 11, 23];

/** The latitude as it is stored, to prove that the bytes are gone and not just unlinked. */
export const latitudeBytes = (little) =>
  join(...LATITUDE.flatMap((n) => [n, 1]).map((n) => (little ? u32(n).reverse() : u32(n))));

/** A JPEG with metadata in every place where cameras and editors put it. */
export async function personalJpeg(jpeg, { little = false, tags = { 274: 6 } } = {}) {
  const exif = {
    271: 'A maker',
    ...tags,
    700: join(SECRET),
    34665: {
      directory: { 36867: '2020:01:02 03:04:05', 37500: join('MAKER NOTE'), 40961: 0xffff, 40962: 999 },
    },
    34853: { directory: { 1: 'N', 2: { rationals: LATITUDE }, 3: 'E', 4: { rationals: [8, 0, 0] } } },
    next: thumbnailOf(withSegments(await makePicture(6, 4), jpegSegment(0xfe, SECRET))),
  };
  return join(
    withSegments(
      jpeg.subarray(0, -2),
      jpegSegment(0xe0, 'JFIF\0', [1, 1, 0, 0, 1, 0, 1, 2, 1], SECRET),
      jpegSegment(0xe0, 'JFXX\0', SECRET),
      exifOf(exif, { little }),
      exifOf({ 270: SECRET }),
      jpegSegment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', SECRET),
      jpegSegment(0xe1, 'http://ns.adobe.com/xmp/extension/\0', SECRET),
      jpegSegment(0xe2, 'MPF\0', SECRET),
      jpegSegment(0xeb, 'JP', SECRET),
      jpegSegment(0xed, 'Photoshop 3.0\0', SECRET),
    ),
    jpegSegment(0xfe, SECRET),
    [0xff, 0xd9],
    withSegments(jpeg, jpegSegment(0xfe, SECRET)),
  );
}
