import type { BlobReader } from '../../read/blob-reader';
import { type Header, viewAt } from '../header';

/** An icon holds several sizes. Browsers show the largest. */
export async function parseIco(reader: BlobReader): Promise<Header> {
  const count = (await viewAt(reader, 4, 2)).getUint16(0, true);
  const entries = await viewAt(reader, 6, 16 * count);
  let largest: Header = { width: 0, height: 0 };
  for (let at = 0; at < 16 * count; at += 16) {
    const width = entries.getUint8(at) || 256;
    const height = entries.getUint8(at + 1) || 256;
    if (width * height > largest.width * largest.height) {
      const end = entries.getUint32(at + 8, true) + entries.getUint32(at + 12, true);
      largest = { width, height, alpha: true, isWhole: () => end <= reader.size };
    }
  }
  return largest;
}
