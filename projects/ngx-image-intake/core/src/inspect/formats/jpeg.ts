import type { BlobReader } from '../../read/blob-reader';
import { type Exif, readExif, readOrientation } from '../exif';
import { Damaged, type Header, type Part, hasEndMark, labelOf, viewAt } from '../header';
import type { Orientation } from '../image-info';

export const APP0 = 0xe0;
const APP1 = 0xe1;
const APP2 = 0xe2;
export const START_OF_SCAN = 0xda;
export const END_OF_IMAGE = 0xd9;

/** The next segment from `from` on. Like libjpeg, it passes over stray bytes, and so over a scan's data too. */
async function nextSegment(reader: BlobReader, from: number): Promise<Part<number>> {
  for (let step = 2; ; step = Math.min(step * 16, 1 << 18)) {
    const bytes = new Uint8Array(
      (await viewAt(reader, from, Math.max(2, Math.min(step, reader.size - from)))).buffer,
    );
    for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
      const kind = bytes[at + 1];
      // Not stuffing, a restart marker or a fill byte.
      if (kind >= 0xc0 && kind < 0xff && (kind < 0xd0 || kind > 0xd8)) {
        const start = from + at;
        if (kind === END_OF_IMAGE) return { kind, start, body: start + 2, end: start + 2 };
        const length = (await viewAt(reader, start + 2, 2)).getUint16(0);
        return { kind, start, body: start + 4, end: start + 2 + Math.max(2, length) };
      }
    }
    from += bytes.length - 1;
  }
}

/** The segments after the start marker, up to and with the first of kind `last`, or the end marker. */
export async function* jpegSegments(reader: BlobReader, last = START_OF_SCAN): AsyncGenerator<Part<number>> {
  for (let at = 2; ;) {
    const segment = await nextSegment(reader, at);
    yield segment;
    if (segment.kind === last || segment.kind === END_OF_IMAGE) return;
    at = segment.end;
  }
}

export async function isExif(reader: BlobReader, segment: Part<number>): Promise<boolean> {
  return segment.kind === APP1 && (await labelOf(reader, segment)).startsWith('Exif\0');
}

export async function isProfile(reader: BlobReader, segment: Part<number>): Promise<boolean> {
  return segment.kind === APP2 && (await labelOf(reader, segment)).startsWith('ICC_PROFILE\0');
}

/** The first EXIF block, which is the one that browsers obey. */
export async function findExif(reader: BlobReader): Promise<Exif | undefined> {
  for await (const segment of jpegSegments(reader)) {
    if (await isExif(reader, segment)) return readExif(reader, segment);
  }
  return undefined;
}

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
        // A scan cannot hold this marker, so one after it is the picture's end or lies in a trailer beyond.
        isWhole: () => hasEndMark(reader, end, [0xff, END_OF_IMAGE]),
      };
    }
    // C0 to CF are frame headers, but for C4, C8 and CC.
    if (kind < 0xd0 && (kind & 3 || kind === 0xc0)) frame ??= await viewAt(reader, body, 5);
    if (!orientation && (await isExif(reader, segment))) orientation = await readOrientation(reader, segment);
  }
  throw new Damaged();
}
