import { crc32 } from './crc32';
import { bytesOf } from './orientation-exif';

/** A PNG chunk: length, kind, content and checksum. */
export function makePngChunk(kind: string, content: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const end = content.length + 8;
  const chunk = new Uint8Array(end + 4);
  chunk.set(bytesOf(kind), 4);
  chunk.set(content, 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, content.length);
  view.setUint32(end, crc32(chunk.subarray(4, end)));
  return chunk;
}
