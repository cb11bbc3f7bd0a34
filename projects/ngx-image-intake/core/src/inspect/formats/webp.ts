import type { BlobReader } from '../../read/blob-reader';
import { readOrientation } from '../exif';
import { Damaged, type Header, type Part, textAt, viewAt } from '../header';

/** The chunk at `start`, with the byte that pads it to an even length. */
async function riffChunk(reader: BlobReader, start: number): Promise<Part> {
  const view = await viewAt(reader, start, 8);
  const length = view.getUint32(4, true);
  return { kind: textAt(view, 0), start, body: start + 8, end: start + 8 + length + (length % 2) };
}

/** The chunks from `start` to `end`. */
export async function* riffChunks(reader: BlobReader, start: number, end: number): AsyncGenerator<Part> {
  for (let at = start; at + 8 <= end;) {
    const chunk = await riffChunk(reader, at);
    yield chunk;
    at = chunk.end;
  }
}

/** Whether the picture, or an animation's first frame, is stored without loss. */
export async function isLosslessWebp(reader: BlobReader, start = 12): Promise<boolean> {
  for await (const { kind, body } of riffChunks(reader, start, reader.size)) {
    // A frame's own chunks follow its place, size and timing.
    if (kind === 'ANMF' && start === 12) return isLosslessWebp(reader, body + 16);
    if (kind === 'VP8L' || kind === 'VP8 ') return kind === 'VP8L';
  }
  return false;
}

/** RFC 9649. */
export async function parseWebp(reader: BlobReader): Promise<Header> {
  const fileEnd = (await viewAt(reader, 4, 4)).getUint32(0, true) + 8;
  const isWhole = (): boolean => fileEnd <= reader.size;
  const { kind, body, end } = await riffChunk(reader, 12);
  const view = await viewAt(reader, body, kind === 'VP8L' ? 5 : 10);
  const flags = view.getUint8(0);

  if (kind === 'VP8 ' && textAt(view, 3, 3) === '\x9d\x01\x2a') {
    return { width: view.getUint16(6, true) & 0x3fff, height: view.getUint16(8, true) & 0x3fff, isWhole };
  }
  if (kind === 'VP8L' && flags === 0x2f) {
    const bits = view.getUint32(1, true);
    return {
      width: (bits & 0x3fff) + 1,
      height: ((bits >> 14) & 0x3fff) + 1,
      alpha: !!(bits & (1 << 28)),
      isWhole,
    };
  }
  if (kind !== 'VP8X') throw new Damaged();

  const header: Header = {
    width: (view.getUint32(3, true) >>> 8) + 1,
    height: (view.getUint32(6, true) >>> 8) + 1,
    alpha: !!(flags & 0x10),
    animated: !!(flags & 2),
    isWhole,
  };
  for (let at = end; flags & 8 && !header.orientation && at + 8 < fileEnd;) {
    const chunk = await riffChunk(reader, at);
    at = chunk.end;
    if (chunk.kind === 'EXIF')
      header.orientation = await readOrientation(reader, { ...chunk, end: Math.min(at, fileEnd) });
  }
  return header;
}
