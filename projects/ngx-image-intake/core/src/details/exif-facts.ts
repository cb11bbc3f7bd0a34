import type { ExifTags, Tag } from './exif-tags';
import type { ImageDetails } from './image-details';

export const DATE_TAKEN = 0x9003;
export const OFFSET_OF_DATE_TAKEN = 0x9011;

/** Each angle follows the tag that names its hemisphere. */
const [LATITUDE, LONGITUDE] = [2, 4];
const RATIONALS = [5, 10];

export const isOfDate = (tag: number): boolean => tag === DATE_TAKEN || tag === OFFSET_OF_DATE_TAKEN;
export const isOfPosition = (tag: number): boolean => tag >= LATITUDE - 1 && tag <= LONGITUDE;

function textOf(tag: Tag | undefined): string {
  return String.fromCharCode(...(tag?.bytes.subarray(0, 32) ?? []))
    .split('\0')[0]
    .trim();
}

/** A camera whose clock was never set writes zeros or blanks, which are no date. */
export function takenAtOf({ photo }: ExifTags): string | undefined {
  const parts = /^(\d{4})[:/-](\d\d)[:/-](\d\d)[ T](\d\d:\d\d:\d\d)/.exec(textOf(photo.get(DATE_TAKEN)));
  if (!parts) return undefined;
  const local = `${parts.slice(1, 4).join('-')}T${parts[4]}`;
  if (!new Date(`${local}Z`).toJSON()?.startsWith(local)) return undefined;
  const offset = textOf(photo.get(OFFSET_OF_DATE_TAKEN));
  return /^[+-][01]\d:[0-5]\d$/.test(offset) ? local + offset : local;
}

/** NaN where there is no angle. */
function angleOf({ gps, little }: ExifTags, tag: number): number {
  const value = gps.get(tag);
  if (!value || !RATIONALS.includes(value.type)) return NaN;
  const view = new DataView(value.bytes.slice().buffer);
  let degrees = 0;
  for (let part = 0; part < 3 && 8 * part < view.byteLength; part++) {
    const [above, below] = [0, 4].map((at) => view.getUint32(8 * part + at, little));
    // Minutes or seconds of 0/0 are left out, but degrees of 0/0 mean that there was no fix.
    if (above || !part) degrees += above / below / 60 ** part;
  }
  return /^[SW]/i.test(textOf(gps.get(tag - 1))) ? -degrees : degrees;
}

/** Phones with no fix, and Android's picker when it withholds the place, write zeros. */
export function positionOf(tags: ExifTags): ImageDetails['position'] {
  const [latitude, longitude] = [angleOf(tags, LATITUDE), angleOf(tags, LONGITUDE)];
  const isPlace = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude || longitude);
  return isPlace ? { latitude, longitude } : undefined;
}
