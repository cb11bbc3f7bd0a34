import type { BlobReader } from '../../read/blob-reader';
import { readOrientation } from '../exif';
import { Damaged, type Header, hasEndMark, viewAt } from '../header';
import type { Orientation } from '../image-info';
import { isFrame } from './jpeg-coding';
import { END_OF_IMAGE, START_OF_SCAN, isExif, jpegSegments } from './jpeg-segments';
import { findTrailer } from './samsung-trailer';

/** ITU-T T.81, annex B. */
export async function parseJpeg(reader: BlobReader): Promise<Header> {
  let frame: DataView | undefined;
  let orientation: Orientation | undefined;
  for await (const segment of jpegSegments(reader)) {
    const { kind, body, end } = segment;
    if (frame && kind === START_OF_SCAN) {
      return {
        width: frame.getUint16(3),
        height: frame.getUint16(1),
        orientation,
        isWhole: () => isWhole(reader, end),
      };
    }
    if (isFrame(kind)) frame ??= await viewAt(reader, body, 5);
    if (!orientation && (await isExif(reader, segment))) orientation = await readOrientation(reader, segment);
  }
  throw new Damaged();
}

async function isWhole(reader: BlobReader, firstScan: number): Promise<boolean> {
  const trailer = await findTrailer(reader);
  // A scan cannot hold this marker, so one after it is the picture's end or lies in a trailer beyond.
  if (await hasEndMark(reader, firstScan, [0xff, END_OF_IMAGE], trailer)) return true;
  if (!trailer || trailer <= firstScan) return false;
  // Samsung's panoramas have their trailer where the marker should be.
  const scans = await import('./jpeg-scans').catch(() => undefined);
  // Where that code cannot be loaded, a whole trailer is evidence enough: a cut takes a file's end first.
  return scans ? scans.hasWholeScans(reader, trailer) : true;
}
