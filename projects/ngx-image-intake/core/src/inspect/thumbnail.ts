import { makeBlob } from '../files/files';
import { profileSegments, readJpegProfile } from '../metadata/jpeg-profile';
import { exifSegment, orientationExif } from '../metadata/orientation-exif';
import { BlobReader } from '../read/blob-reader';
import { readFields } from './exif';
import { parseJpeg } from './formats/jpeg';
import { findExif } from './formats/jpeg-segments';
import type { ImageInfo } from './image-info';

const THUMBNAIL_OFFSET = 0x201;
const THUMBNAIL_LENGTH = 0x202;

/**
 * A JPEG's EXIF thumbnail, as a JPEG that shows upright and in the picture's colours. It is null where there is
 * none, or a damaged one, or one of another shape: that has black bars, or is left over from before a crop.
 * It never fails, since the picture itself can always be shown instead.
 */
export async function readThumbnail(blob: Blob, info: ImageInfo): Promise<Blob | null> {
  return info.format === 'jpeg' ? cutOutThumbnail(blob, info).catch(() => null) : null;
}

async function cutOutThumbnail(blob: Blob, { width, height, orientation }: ImageInfo): Promise<Blob | null> {
  const reader = new BlobReader(blob);
  const exif = await findExif(reader);
  if (!exif) return null;
  const { view, little, first } = exif;
  const second = view.getUint32(first + 2 + 12 * view.getUint16(first, little), little);
  const fields = readFields(view, second, little);
  const [start = 0, length = 0] = [THUMBNAIL_OFFSET, THUMBNAIL_LENGTH].map((tag) => fields.get(tag)?.value);
  if (!second || view.getUint16(start) !== 0xffd8) return null;

  const thumbnail = makeBlob([view.buffer.slice(start, start + length)]);
  const small = await parseJpeg(new BlobReader(thumbnail));
  if (orientation > 4) [width, height] = [height, width];
  // The shorter side may be off by the one pixel that rounding explains.
  const isSameShape = Math.abs(small.width * height - small.height * width) <= Math.max(width, height);
  if (!isSameShape || !(await small.isWhole?.())) return null;

  const segments = [
    exifSegment(orientationExif(orientation)),
    profileSegments(await readJpegProfile(reader)),
  ];
  return makeBlob([thumbnail.slice(0, 2), ...segments, thumbnail.slice(2)], { type: 'image/jpeg' });
}
