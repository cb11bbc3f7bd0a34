import type { BlobReader } from '../../read/blob-reader';
import { type Exif, readExif } from '../exif';
import { type Part, labelOf, viewAt } from '../header';

export const APP0 = 0xe0;
const APP1 = 0xe1;
export const APP2 = 0xe2;
export const START_OF_SCAN = 0xda;
export const END_OF_IMAGE = 0xd9;

/** The next segment from `from` on. Like libjpeg, it passes over stray bytes, and so over a scan's data too. */
async function nextSegment(reader: BlobReader, from: number, limit: number): Promise<Part<number>> {
  for (let step = 2; ; step = Math.min(step * 16, 1 << 18)) {
    if (from + 2 > limit) return { kind: END_OF_IMAGE, start: limit, body: limit, end: limit };
    const bytes = new Uint8Array(
      (await viewAt(reader, from, Math.max(2, Math.min(step, reader.size - from, limit - from)))).buffer,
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

/**
 * The segments after the start marker, up to and with the first of kind `last`, or the end marker.
 * At `limit`, where a trailer starts, there is taken to be an end marker of no length.
 */
export async function* jpegSegments(
  reader: BlobReader,
  last = START_OF_SCAN,
  limit = Infinity,
): AsyncGenerator<Part<number>> {
  for (let at = 2; ;) {
    const segment = await nextSegment(reader, at, limit);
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
