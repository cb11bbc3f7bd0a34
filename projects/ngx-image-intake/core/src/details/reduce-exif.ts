import { makeBlob } from '../files/files';
import { ORIENTATION_TAG } from '../inspect/exif';
import type { ImageFormat, Orientation } from '../inspect/image-info';
import { BlobReader } from '../read/blob-reader';
import { isOfDate } from './exif-facts';
import { ASCII, readExifTags, readTiffTags } from './exif-tags';
import { writeExif } from './write-exif';

const COPYRIGHT = 0x8298;
const SHORT = 3;
/** No picture that can be made out fits in this many bytes. */
const LONGEST_DATA = 64;

/** An EXIF block with a file's date taken and copyright, and the orientation to give it. */
export async function dateAndCopyright(
  blob: Blob,
  format: ImageFormat,
  orientation: Orientation,
  signal: AbortSignal,
): Promise<number[]> {
  const tags = await readExifTags(
    blob,
    format,
    { main: (tag) => tag === COPYRIGHT, photo: isOfDate },
    signal,
  );
  const bytes = Uint8Array.from(tags.little ? [orientation, 0] : [0, orientation]);
  if (orientation > 1) tags.main.set(ORIENTATION_TAG, { type: SHORT, bytes });
  return writeExif(tags);
}

/**
 * A block with only its texts and its short values, for a picture that is redacted. Any tag of a maker's own could
 * hold a preview, and even the gap that a thumbnail leaves would tell its size.
 */
export async function withoutData(block: Uint8Array | number[]): Promise<number[]> {
  const all = (): boolean => true;
  const reader = new BlobReader(makeBlob([Uint8Array.from(block)]));
  const tags = await readTiffTags(reader, { main: all, photo: all, gps: all });
  for (const directory of [tags.main, tags.photo, tags.gps]) {
    for (const [tag, { type, bytes }] of directory) {
      if (type !== ASCII && bytes.length > LONGEST_DATA) directory.delete(tag);
    }
  }
  const packed = writeExif(tags);
  // Tags that shared their bytes no longer do, and the block must still fit where the old one did.
  return packed.length <= Math.max(block.length, 60_000) ? packed : [];
}
