import { makeBlob } from '../files/files';
import { EXIF_DIRECTORY, GPS_DIRECTORY, TYPE_SIZES, integerAt, readFields } from '../inspect/exif';
import { CutOff, Damaged, textAt, viewAt } from '../inspect/header';
import type { ImageFormat } from '../inspect/image-info';
import { BlobReader } from '../read/blob-reader';
import { locateExif } from './locate-exif';

/** One tag's value, in the byte order of its block. */
export interface Tag {
  type: number;
  bytes: Uint8Array;
}

export type Directory = 'main' | 'photo' | 'gps';

/** The tags of a picture's three EXIF directories, by their numbers. */
export interface ExifTags extends Record<Directory, Map<number, Tag>> {
  little: boolean;
}

/** Which tags to read of each directory. One that is not named is not even opened. */
export type WantedTags = Partial<Record<Directory, (tag: number) => boolean>>;

export const ASCII = 2;
/** Texts and lists of numbers are shorter than this. */
const LONGEST_VALUE = 8192;
const MOST_ENTRIES = 1024;

export function noTags(): ExifTags {
  return { little: false, main: new Map(), photo: new Map(), gps: new Map() };
}

/** Damaged metadata gives the tags that were read before it, since the picture may still be good. */
function forgiveDamage(error: unknown): undefined {
  if (error instanceof CutOff || error instanceof Damaged || (error as Error).name === 'RangeError') return;
  throw error;
}

/** Reads tags from an EXIF block, a TIFF or a BigTIFF. */
export async function readTiffTags(reader: BlobReader, wanted: WantedTags): Promise<ExifTags> {
  const tags = noTags();
  const head = await viewAt(reader, 0, 16).catch(forgiveDamage);
  if (!head || !['II', 'MM'].includes(textAt(head, 0, 2))) return tags;
  const little = (tags.little = head.getUint8(0) === 0x49);
  const big = head.getUint16(2, little) === 43;
  const slotSize = big ? 8 : 4;

  async function readDirectory(name: Directory, start: number): Promise<void> {
    const view = new DataView((await reader.read(start, 8 + 20 * MOST_ENTRIES)).buffer);
    const fields = readFields(view, 0, little, big);
    for (const [tag, { at, type, count, value }] of fields) {
      const size = count * +TYPE_SIZES[type];
      if (!wanted[name]?.(tag) || !(size > 0 && size <= LONGEST_VALUE)) continue;
      const bytes = await reader.read(size > slotSize ? value : start + at + 4 + slotSize, size);
      if (bytes.length === size) tags[name].set(tag, { type, bytes });
    }
    if (name !== 'main') return;
    for (const [child, pointer] of [
      ['photo', EXIF_DIRECTORY],
      ['gps', GPS_DIRECTORY],
    ] as const) {
      const offset = fields.get(pointer)?.value;
      tags.main.delete(pointer);
      if (offset && offset < reader.size && wanted[child]) await readDirectory(child, offset);
    }
  }

  await readDirectory('main', integerAt(head, slotSize, slotSize, little)).catch(forgiveDamage);
  return tags;
}

/** Reads tags from a JPEG, HEIC, AVIF, PNG, WebP or TIFF. Other formats have none. */
export async function readExifTags(
  blob: Blob,
  format: ImageFormat,
  wanted: WantedTags,
  signal?: AbortSignal,
): Promise<ExifTags> {
  const file = new BlobReader(blob, { signal, maxBlocks: 4 });
  if (format === 'tiff') return readTiffTags(file, wanted);
  const block = await locateExif(file, format).catch(forgiveDamage);
  return block ? readTiffTags(new BlobReader(makeBlob([block.slice()]), { signal }), wanted) : noTags();
}
