import {
  EXIF_DIRECTORY,
  type Exif,
  GPS_DIRECTORY,
  INTEROP_DIRECTORY,
  ORIENTATION_TAG,
  TYPE_SIZES,
  readFields,
} from '../inspect/exif';
import type { Orientation } from '../inspect/image-info';
import { orientationExif } from './orientation-exif';

const MAKER_NOTE = 0x927c;
/** Pointers to other pictures, and other kinds of metadata nested in EXIF: XMP, IPTC, Photoshop's, ICC and DNG's. */
const NEVER_KEPT = [0x111, 0x117, 0x14a, 0x201, 0x202, 0x2bc, 0x83bb, 0x8649, 0x8773, 0xc634];
/** What is untrue of new pixels: the old size, white point, primaries and gamma. */
const OF_OLD_PIXELS = [0x100, 0x101, 0x13e, 0x13f, 0xa500];
/** What fits in a JPEG segment. */
const MAX_LENGTH = 65_527;

export interface ExifFilter {
  location: boolean;
  orientation: Orientation;
  /** The size of new sRGB pixels that the block is to describe. */
  rendered?: { width: number; height: number };
}

/**
 * Copies what is wanted of an EXIF block into a blank one. So all else is really gone: the thumbnail, and bytes
 * that an earlier editor only unlinked. Values stay at their offsets, because maker notes point into themselves.
 */
export function filterExif(
  { view, little, first }: Exif,
  { location, orientation, rendered }: ExifFilter,
): Uint8Array | number[] {
  const source = new Uint8Array(view.buffer);
  const bytes = new Uint8Array(4 * source.length + 256);
  const out = new DataView(bytes.buffer);
  const dropped = [
    ...NEVER_KEPT,
    // A maker note can hold a place name, and a preview of the whole picture.
    ...(location ? [] : [GPS_DIRECTORY, MAKER_NOTE]),
    ...(rendered ? [MAKER_NOTE, INTEROP_DIRECTORY, ...OF_OLD_PIXELS] : []),
  ];
  let length = 8;
  let spare = source.length + (source.length % 2);

  /** Copies one directory, with `numbers` set in it, and gives its new offset. */
  const copy = (start: number, numbers: Map<number, number>, children: number[]): number => {
    const fields = readFields(view, start, little);
    const room = fields.size;
    for (const [tag, { type, count, value }] of fields) {
      const size = count * +TYPE_SIZES[type];
      const isDirectory = [EXIF_DIRECTORY, GPS_DIRECTORY, INTEROP_DIRECTORY].includes(tag);
      const isReadable = size <= 4 || value + size <= source.length;
      if (dropped.includes(tag) || !isReadable || (isDirectory && !children.includes(tag))) {
        fields.delete(tag);
      } else if (tag === EXIF_DIRECTORY) {
        // The colour space, where 1 is sRGB, and the size.
        const changes = new Map<number, number>(
          rendered && [
            [0xa001, 1],
            [0xa002, rendered.width],
            [0xa003, rendered.height],
          ],
        );
        numbers.set(tag, copy(value, changes, [INTEROP_DIRECTORY]));
      } else if (isDirectory) {
        numbers.set(tag, copy(value, new Map(), []));
      } else if (size > 4) {
        bytes.set(source.subarray(value, value + size), value);
        length = Math.max(length, value + size);
      }
    }

    const tags = [...new Set([...fields.keys(), ...numbers.keys()])].sort((a, b) => a - b);
    const size = 6 + 12 * tags.length;
    // A directory that has grown moves to the end.
    if (!room || tags.length > room) [start, spare] = [spare, spare + size];
    bytes.fill(0, start, start + size);
    out.setUint16(start, tags.length, little);
    tags.forEach((tag, index) => {
      const at = start + 2 + 12 * index;
      const value = numbers.get(tag);
      const from = fields.get(tag)?.at ?? 0;
      if (value === undefined) return bytes.set(source.subarray(from, from + 12), at);
      const isLong = children.includes(tag);
      out.setUint16(at, tag, little);
      out.setUint16(at + 2, isLong ? 4 : 3, little);
      out.setUint32(at + 4, 1, little);
      out[isLong ? 'setUint32' : 'setUint16'](at + 8, value, little);
    });
    length = Math.max(length, start + size);
    return start;
  };

  const start = copy(first, new Map([[ORIENTATION_TAG, orientation]]), [EXIF_DIRECTORY, GPS_DIRECTORY]);
  bytes.set(source.subarray(0, 4));
  out.setUint32(4, start, little);
  return length > MAX_LENGTH ? orientationExif(orientation) : bytes.subarray(0, length);
}
