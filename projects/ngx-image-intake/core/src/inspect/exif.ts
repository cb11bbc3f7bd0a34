import type { BlobReader } from '../read/blob-reader';
import { type Part, textAt, viewAt } from './header';
import type { Orientation } from './image-info';

export const ORIENTATION_TAG = 0x112;
export const EXIF_DIRECTORY = 0x8769;
export const GPS_DIRECTORY = 0x8825;
export const INTEROP_DIRECTORY = 0xa005;
/** The bytes in one value of each TIFF type. */
export const TYPE_SIZES = '01124811248484';

/** One entry of a TIFF directory. */
export interface Field {
  /** Where the entry starts. */
  at: number;
  type: number;
  count: number;
  /** The first number of a value that fits in the entry, or else the offset of the value. */
  value: number;
}

/** An EXIF block: a small TIFF file, from its byte-order mark on. */
export interface Exif {
  view: DataView<ArrayBuffer>;
  little: boolean;
  /** Where the first directory starts. */
  first: number;
}

/** The bytes in one value of a TIFF integer type, or 0 for any other type. Writers use them all for any tag. */
export function integerSize(type: number): number {
  return { 1: 1, 3: 2, 4: 4, 6: 1, 8: 2, 9: 4, 13: 4, 16: 8, 17: 8, 18: 8 }[type] ?? 0;
}

export function integerAt(view: DataView, at: number, size: number, little: boolean): number {
  if (size === 8) return Number(view.getBigUint64(at, little));
  return view[size === 4 ? 'getUint32' : size === 2 ? 'getUint16' : 'getUint8'](at, little);
}

/** The entries of the directory at `start`, by tag, as far as the view holds them. */
export function readFields(view: DataView, start: number, little: boolean, big = false): Map<number, Field> {
  const fields = new Map<number, Field>();
  const size = big ? 20 : 12;
  const wide = (at: number): number => integerAt(view, at, big ? 8 : 4, little);
  if (start < 0 || start + size > view.byteLength) return fields;

  let left = big ? wide(start) : view.getUint16(start, little);
  for (let at = start + (big ? 8 : 2); left-- && at + size <= view.byteLength; at += size) {
    const type = view.getUint16(at + 2, little);
    const count = wide(at + 4);
    const slot = at + (big ? 12 : 8);
    const each = integerSize(type);
    const value = each && count * each <= (big ? 8 : 4) ? integerAt(view, slot, each, little) : wide(slot);
    fields.set(view.getUint16(at, little), { at, type, count, value });
  }
  return fields;
}

/** Reads the EXIF block in a part of a file. A damaged block gives nothing: the picture is still good. */
export async function readExif(reader: BlobReader, { body, end }: Part<unknown>): Promise<Exif | undefined> {
  const part = await viewAt(reader, body, Math.min(end - body, 1 << 20));
  // JPEG requires this prefix. PNG and WebP do not have it, but some writers leave it in.
  const view = new DataView(part.buffer.slice(textAt(part, 0) === 'Exif' ? 6 : 0));
  const order = textAt(view, 0);
  const little = order === 'II*\0';
  if (view.byteLength < 8 || !(little || order === 'MM\0*')) return undefined;
  return { view, little, first: view.getUint32(4, little) };
}

/** Like browsers, this takes only a tag in the standard's form: one SHORT from 1 to 8. */
function orientationIn(fields: Map<number, Field>): Orientation {
  const field = fields.get(ORIENTATION_TAG);
  return field?.type === 3 && field.count === 1 && field.value && field.value < 9
    ? (field.value as Orientation)
    : 1;
}

export async function readOrientation(reader: BlobReader, part: Part<unknown>): Promise<Orientation> {
  const exif = await readExif(reader, part);
  return exif ? orientationIn(readFields(exif.view, exif.first, exif.little)) : 1;
}
