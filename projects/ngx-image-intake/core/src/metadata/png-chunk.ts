import { bytesOf } from './orientation-exif';

let crcTable: Int32Array | undefined;

/** A PNG chunk: length, kind, content and checksum. */
export function makePngChunk(kind: string, content: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const table = (crcTable ??= new Int32Array(256).map((_, value) => {
    for (let bit = 8; bit--;) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  }));
  const end = content.length + 8;
  const chunk = new Uint8Array(end + 4);
  chunk.set(bytesOf(kind), 4);
  chunk.set(content, 8);
  let crc = -1;
  for (let at = 4; at < end; at++) crc = table[(crc ^ chunk[at]) & 255] ^ (crc >>> 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, content.length);
  view.setUint32(end, ~crc);
  return chunk;
}
