import { textAt } from '../inspect/header';
import { bigEndian, joinBytes } from './bytes';
import { bytesOf } from './orientation-exif';

// Colour profiles, by ICC.1.

const HEADER_SIZE = 128;
/** No real profile comes near this. */
export const MAX_PROFILE_SIZE = 1 << 24;

/** The tags that colours are computed from: points, matrices, curves and tables. None holds text. */
const COLOUR_TAG =
  /^([rgb]XYZ|[rgbk]TRC|wtpt|bkpt|lumi|chad|chrm|cicp|A2B[0-2]|B2A[0-2]|D2B[0-3]|B2D[0-3]|gamt|rig[02]|ciis)$/;

/** Editors and print shops know a standard profile by its name. Any other name may be that of a monitor or its owner. */
const STANDARD_NAMES = [
  'sRGB IEC61966-2.1',
  'sRGB',
  'Display P3',
  'Adobe RGB (1998)',
  'ProPhoto RGB',
  'U.S. Web Coated (SWOP) v2',
  'Coated FOGRA39 (ISO 12647-2:2004)',
];

/** What stays of a header: version, class and colour spaces; the signature; intent and illuminant. */
const HEADER_RANGES = [
  [8, 24],
  [36, 40],
  [64, 80],
];

/**
 * A new profile with the same colours, and nothing else of the old one: no maker, model, serial number, date,
 * calibration or free text. Undefined for a damaged profile, which decoders ignore too.
 */
export function cleanProfile(profile: Uint8Array): Uint8Array<ArrayBuffer> | undefined {
  const view = new DataView(profile.buffer, profile.byteOffset, profile.length);
  if (profile.length < HEADER_SIZE + 4 || textAt(view, 36) !== 'acsp') return undefined;
  const count = view.getUint32(HEADER_SIZE);
  if (count > 1024 || HEADER_SIZE + 4 + 12 * count > profile.length) return undefined;

  const tags = new Map<string, ArrayLike<number>>();
  // Tags often share their data, and go on doing so.
  const shared = new Map<string, Uint8Array>();
  let name = 'Colour profile';
  let total = 0;
  for (let index = 0; index < count; index++) {
    const at = HEADER_SIZE + 4 + 12 * index;
    const [tag, start, size] = [textAt(view, at), view.getUint32(at + 4), view.getUint32(at + 8)];
    const place = `${start}+${size}`;
    const data = shared.get(place) ?? profile.subarray(start, start + size);
    if (tag === 'desc') name = standardName(data) ?? name;
    if (!COLOUR_TAG.test(tag) || tags.has(tag)) continue;
    if (!shared.has(place)) total += size;
    if (data.length < size || total > 2 * profile.length) return undefined;
    shared.set(place, data);
    tags.set(tag, data);
  }

  const header = new Uint8Array(HEADER_SIZE);
  for (const [start, end] of HEADER_RANGES) header.set(profile.subarray(start, end), start);
  return writeProfile(header, name, tags);
}

function standardName(description: Uint8Array): string | undefined {
  // The text is ASCII or UTF-16, by the profile's version.
  const text = String.fromCharCode(...description.subarray(0, 512).filter(Boolean));
  return STANDARD_NAMES.find((name) => text.includes(name));
}

/** A profile of Adobe RGB (1998), from that standard's primaries under D50, its white and its gamma of 563/256. */
export function adobeRgbProfile(): Uint8Array {
  const numbers = (...values: number[]): number[] =>
    values.flatMap((value) => bigEndian(Math.round(value * 65_536)));
  const point = (...xyz: number[]): number[] => [...typed('XYZ '), ...numbers(...xyz)];
  const curve = [...typed('curv'), ...bigEndian(1), 2, 51];

  const header = new Uint8Array(HEADER_SIZE);
  header.set([2, 0x10, 0, 0, ...bytesOf('mntrRGB XYZ ')], 8);
  header.set(bytesOf('acsp'), 36);
  header.set(numbers(0.9642, 1, 0.8249), 68);
  const tags = new Map([
    ['wtpt', point(0.95045, 1, 1.08905)],
    ['rXYZ', point(0.60974, 0.31111, 0.01947)],
    ['gXYZ', point(0.20528, 0.62567, 0.06087)],
    ['bXYZ', point(0.14919, 0.06322, 0.74457)],
    ['rTRC', curve],
    ['gTRC', curve],
    ['bTRC', curve],
  ]);
  return writeProfile(header, 'Adobe RGB (1998)', tags);
}

function writeProfile(
  header: Uint8Array,
  name: string,
  colourTags: Map<string, ArrayLike<number>>,
): Uint8Array<ArrayBuffer> {
  const tags = [...requiredTexts(header[8], name), ...colourTags];
  const table = bigEndian(tags.length);
  const starts = new Map<ArrayLike<number>, number>();
  let size = HEADER_SIZE + 4 + 12 * tags.length;
  for (const [tag, data] of tags) {
    const start = starts.get(data) ?? size;
    if (start === size) size += 4 * Math.ceil(data.length / 4);
    starts.set(data, start);
    table.push(...bytesOf(tag), ...bigEndian(start), ...bigEndian(data.length));
  }

  const profile = new Uint8Array(size);
  profile.set(joinBytes([bigEndian(size), header.subarray(4), table]));
  // A profile must have a valid date, so all get the first day of 2000.
  profile.set([0x07, 0xd0, 0, 1, 0, 1], 24);
  for (const [data, start] of starts) profile.set(data, start);
  return profile;
}

/** Every profile must have a description and a copyright tag, in the form of its version. */
function requiredTexts(version: number, name: string): [string, number[]][] {
  const unicode = (text: string): number[] => [
    ...typed('mluc'),
    ...[1, 12].flatMap(bigEndian),
    ...bytesOf('enUS'),
    ...[2 * text.length, 28].flatMap(bigEndian),
    ...bytesOf(text).flatMap((byte) => [0, byte]),
  ];
  // After its ASCII text, the old form has empty Unicode and Macintosh parts.
  const oldName = [...typed('desc'), ...bigEndian(name.length + 1), ...bytesOf(name + '\0'.repeat(79))];
  const notice = 'Not stated';
  return [
    ['desc', version < 4 ? oldName : unicode(name)],
    ['cprt', version < 4 ? [...typed('text'), ...bytesOf(notice), 0] : unicode(notice)],
  ];
}

/** The start of a tag's data: its type, and four reserved bytes. */
function typed(type: string): number[] {
  return [...bytesOf(type), 0, 0, 0, 0];
}
