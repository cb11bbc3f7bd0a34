import { type Exif, EXIF_DIRECTORY, INTEROP_DIRECTORY, readExif, readFields } from '../inspect/exif';
import { isFrame } from '../inspect/formats/jpeg-coding';
import { APP2, isExif, isProfile, jpegSegments } from '../inspect/formats/jpeg-segments';
import { type Part, textAt } from '../inspect/header';
import type { BlobReader } from '../read/blob-reader';
import { joinBytes, splitBytes } from './bytes';
import { adobeRgbProfile } from './icc-profile';
import { bytesOf } from './orientation-exif';

const LABEL = 'ICC_PROFILE\0';
/** A segment's room, after its length, the label, and its number among the profile's segments. */
const PIECE_SIZE = 65_519;

const PRIMARIES = 0x13f;
const COLOUR_SPACE = 0xa001;
const INTEROP_INDEX = 1;

/** What a JPEG says of its colours. */
export interface JpegColours {
  /** The segments of its profile. */
  segments: Part<number>[];
  /** Whether it has no profile, and its EXIF says Adobe RGB. Browsers take such a picture as sRGB. */
  isAdobeRgbByExif: boolean;
}

export async function findColours(reader: BlobReader): Promise<JpegColours> {
  const segments: Part<number>[] = [];
  let exif: Exif | undefined;
  let channels = 0;
  for await (const segment of jpegSegments(reader)) {
    if (await isProfile(reader, segment)) segments.push(segment);
    else if (isFrame(segment.kind)) [channels] = await reader.read(segment.body + 5, 1);
    else if (await isExif(reader, segment)) exif ??= await readExif(reader, segment);
  }
  return { segments, isAdobeRgbByExif: !segments.length && channels === 3 && !!exif && saysAdobeRgb(exif) };
}

/** The profile that a JPEG holds, or that its EXIF stands for. No bytes where there is neither. */
export async function readJpegProfile(reader: BlobReader): Promise<Uint8Array> {
  const { segments, isAdobeRgbByExif } = await findColours(reader);
  if (isAdobeRgbByExif) return adobeRgbProfile();
  const pieces: Uint8Array[] = [];
  for (const { body, end } of segments.slice(0, 255)) {
    pieces.push(await reader.read(body + LABEL.length, end - body - LABEL.length));
  }
  // Each piece starts with its own number and the count of all.
  return joinBytes(pieces.sort((a, b) => a[0] - b[0]).map((piece) => piece.subarray(2)));
}

/** A profile as JPEG segments. No bytes give none. */
export function profileSegments(profile: Uint8Array): Uint8Array<ArrayBuffer> {
  return joinBytes(
    splitBytes(profile, PIECE_SIZE).flatMap((piece, index, { length: count }) => {
      const length = piece.length + LABEL.length + 4;
      return [[0xff, APP2, length >> 8, length, ...bytesOf(LABEL), index + 1, count], piece];
    }),
  );
}

/**
 * By the DCF standard, a camera marks Adobe RGB as "uncalibrated" with the index R03. Some give only the
 * primaries, and some the colour space 2. An editor that converts to sRGB writes 1, and may leave the rest.
 */
function saysAdobeRgb({ view, little, first }: Exif): boolean {
  const main = readFields(view, first, little);
  const details = readFields(view, main.get(EXIF_DIRECTORY)?.value ?? -1, little);
  const space = details.get(COLOUR_SPACE)?.value;
  if (space !== 0xffff) return space === 2;

  const index = readFields(view, details.get(INTEROP_DIRECTORY)?.value ?? -1, little).get(INTEROP_INDEX);
  if (index) return textAt(view, index.at + 8, 3) === 'R03';
  // Six fractions: x and y of red, green and blue. Green tells Adobe RGB from all other spaces.
  const start = main.get(PRIMARIES)?.value ?? Infinity;
  if (start + 48 > view.byteLength) return false;
  const fraction = (at: number): number => view.getUint32(at, little) / view.getUint32(at + 4, little);
  return Math.hypot(fraction(start + 16) - 0.21, fraction(start + 24) - 0.71) < 0.005;
}
