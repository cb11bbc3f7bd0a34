import type { BlobReader } from '../../read/blob-reader';
import { type Header, viewAt } from '../header';

/** Windows and OS/2 bitmaps. The length of the header tells its version. */
export async function parseBmp(reader: BlobReader): Promise<Header> {
  const version = (await viewAt(reader, 14, 4)).getUint32(0, true);
  const view = await viewAt(reader, 0, 14 + version);
  const field = (at: number): number => (at + 4 <= view.byteLength ? view.getInt32(at, true) : 0);
  const old = version === 12;
  const width = old ? view.getUint16(18, true) : field(18);
  // A negative height means that the rows run from the top.
  const height = old ? view.getUint16(20, true) : Math.abs(field(22));
  const depth = view.getUint16(old ? 24 : 28, true);
  const compression = field(30);
  const isOs2 = version === 64;
  const isPlain = !compression || (!isOs2 && compression % 3 === 0);
  // Some writers do not pad the last row.
  const rowBits = width * depth;
  const length = isPlain ? Math.ceil(rowBits / 32) * 4 * (height - 1) + rowBits / 8 : field(34);
  return {
    width,
    height,
    alpha: depth > 8 && (compression === 6 || (!isOs2 && !!field(66)) || (depth === 32 && !compression)),
    isWhole: () => field(10) + length <= reader.size,
  };
}
