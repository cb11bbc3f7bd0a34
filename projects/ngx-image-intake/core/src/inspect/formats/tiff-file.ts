import type { BlobReader } from '../../read/blob-reader';
import { type Field, integerAt, integerSize, readFields } from '../exif';
import { Damaged, viewAt } from '../header';

export const WIDTH = 256;
export const HEIGHT = 257;
export const COLOUR_MODEL = 262;

/** One directory of a TIFF file: a page, a preview or a sensor's data. */
export interface Directory {
  has(tag: number): boolean;
  /** The number that a tag with one value holds, or 0. */
  value(tag: number): number;
  /** The first few numbers of a tag with any number of values. */
  list(tag: number): Promise<number[]>;
  /** Where the next page's directory starts, or 0. */
  next(): Promise<number>;
}

export interface TiffFile {
  first: Directory;
  directoryAt(start: number): Promise<Directory>;
}

/** TIFF 6.0 and BigTIFF. */
export async function openTiff(reader: BlobReader): Promise<TiffFile> {
  const head = await viewAt(reader, 0, 16);
  const little = head.getUint8(0) === 0x49;
  const big = head.getUint16(2, little) === 43;
  const [countSize, entrySize, offsetSize] = big ? [8, 20, 8] : [2, 12, 4];
  const numberAt = async (at: number, size: number): Promise<number> =>
    integerAt(await viewAt(reader, at, size), 0, size, little);

  async function listOf(field: Field | undefined, directoryStart: number): Promise<number[]> {
    const size = field && integerSize(field.type);
    if (!size) return [];
    const start = field.count * size > offsetSize ? field.value : directoryStart + field.at + 4 + offsetSize;
    return Promise.all(
      Array.from({ length: Math.min(field.count, 8) }, (_, n) => numberAt(start + n * size, size)),
    );
  }

  async function directoryAt(start: number): Promise<Directory> {
    const count = await numberAt(start, countSize);
    if (count > 4096) throw new Damaged();
    const length = countSize + entrySize * count;
    const fields = readFields(await viewAt(reader, start, length), 0, little, big);
    return {
      has: (tag) => fields.has(tag),
      value: (tag) => fields.get(tag)?.value ?? 0,
      list: (tag) => listOf(fields.get(tag), start),
      next: () => numberAt(start + length, offsetSize),
    };
  }

  return { first: await directoryAt(integerAt(head, offsetSize, offsetSize, little)), directoryAt };
}
