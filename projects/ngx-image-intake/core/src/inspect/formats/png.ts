import type { BlobReader } from '../../read/blob-reader';
import { readOrientation } from '../exif';
import { Damaged, type Header, type Part, hasEndMark, textAt, viewAt } from '../header';

/** The chunk at `start`. Its last four bytes are its checksum. */
export async function pngChunk(reader: BlobReader, start: number): Promise<Part> {
  const view = await viewAt(reader, start, 8);
  const kind = textAt(view, 4);
  if (!/^[a-z]{4}$/i.test(kind)) throw new Damaged();
  return { kind, start, body: start + 8, end: start + 12 + view.getUint32(0) };
}

/** PNG, third edition. All that matters here must stand before the first IDAT. */
export async function parsePng(reader: BlobReader): Promise<Header> {
  const header: Header = { width: 0, height: 0 };
  for (let at = 8; ;) {
    const chunk = await pngChunk(reader, at);
    const { kind, body, end } = chunk;
    if (kind === 'IHDR') {
      const view = await viewAt(reader, body, 13);
      header.width = view.getInt32(0);
      header.height = view.getInt32(4);
      header.alpha = view.getUint8(9) > 3;
    }
    if (kind === 'tRNS') header.alpha = true;
    if (kind === 'acTL') header.animated = (await viewAt(reader, body, 4)).getUint32(0) > 1;
    if (kind === 'eXIf') header.orientation ??= await readOrientation(reader, chunk);
    if (kind === 'IEND') throw new Damaged();
    // The mark is IEND and the start of its checksum, which is always the same.
    if (kind === 'IDAT') return { ...header, isWhole: () => hasEndMark(reader, end, [73, 69, 78, 68, 0xae]) };
    at = end;
  }
}
