import { EXIF_DIRECTORY, GPS_DIRECTORY, TYPE_SIZES } from '../inspect/exif';
import { bytesOf } from '../metadata/orientation-exif';
import type { ExifTags, Tag } from './exif-tags';

const LONG = 4;

/** An EXIF block that holds these tags, closely packed, and nothing else. No tags give no bytes. */
export function writeExif({ little, main, photo, gps }: ExifTags): number[] {
  if (!main.size && !photo.size && !gps.size) return [];
  const number = (value: number, size: number): number[] =>
    Array.from({ length: size }, (_, at) => (value >>> (8 * (little ? at : size - 1 - at))) & 255);
  const block = [...bytesOf(little ? 'II' : 'MM'), ...number(42, 2), ...number(8, 4)];

  function append(directory: Map<number, Tag | Map<number, Tag>>): void {
    const start = block.length;
    block.push(...number(directory.size, 2), ...new Array<number>(12 * directory.size + 4).fill(0));
    for (const [index, [tag, value]] of [...directory].sort(([a], [b]) => a - b).entries()) {
      const isChild = value instanceof Map;
      const [type, count] = isChild ? [LONG, 1] : [value.type, value.bytes.length / +TYPE_SIZES[value.type]];
      const isInline = !isChild && value.bytes.length <= 4;
      const slot = isInline ? [...value.bytes, 0, 0, 0].slice(0, 4) : number(block.length, 4);
      block.splice(
        start + 2 + 12 * index,
        12,
        ...number(tag, 2),
        ...number(type, 2),
        ...number(count, 4),
        ...slot,
      );
      if (isChild) append(value);
      else if (!isInline) block.push(...value.bytes, ...(value.bytes.length % 2 ? [0] : []));
    }
  }

  const first = new Map<number, Tag | Map<number, Tag>>(main);
  if (photo.size) first.set(EXIF_DIRECTORY, photo);
  if (gps.size) first.set(GPS_DIRECTORY, gps);
  append(first);
  return block;
}
