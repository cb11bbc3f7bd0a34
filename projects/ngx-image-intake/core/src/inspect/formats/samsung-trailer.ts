import type { BlobReader } from '../../read/blob-reader';
import { textAt, viewAt } from '../header';

/**
 * Where the trailer of a Samsung phone's JPEG starts, if the file has one. The trailer is blocks of data, such as
 * a video, then a directory of them from `SEFH` on, that directory's length, and `SEFT`.
 */
export async function findTrailer(reader: BlobReader): Promise<number | undefined> {
  if (reader.size < 20) return undefined;
  const foot = await viewAt(reader, reader.size - 8, 8);
  const length = foot.getUint32(0, true);
  const start = reader.size - 8 - length;
  if (textAt(foot, 4) !== 'SEFT' || length < 12 || length > 1 << 16 || start < 0) return undefined;
  const directory = await viewAt(reader, start, length);
  if (textAt(directory, 0) !== 'SEFH') return undefined;

  // An entry has a kind, the block's distance back from the directory, and its length.
  const end = Math.min(length, 12 + 12 * directory.getUint32(8, true));
  let furthest = 0;
  for (let at = 12; at + 12 <= end; at += 12)
    furthest = Math.max(furthest, directory.getUint32(at + 4, true));
  return furthest < start ? start - furthest : undefined;
}
