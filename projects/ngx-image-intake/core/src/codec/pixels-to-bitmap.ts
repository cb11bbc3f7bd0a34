import { bytesOf } from '../metadata/orientation-exif';
import { makePngChunk } from '../metadata/png-chunk';
import { srgbEncoder } from './srgb';

/** Decoded pixels, and what their numbers mean. With neither `profile` nor `cicp`, they are sRGB. */
export interface RawPixels {
  /** RGBA, 8 bits each. */
  data: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
  /** Whether the colours are already multiplied by alpha. */
  premultiplied: boolean;
  /** An ICC profile. */
  profile?: Uint8Array;
  /** Colour primaries and transfer function, as numbered by ITU-T H.273. */
  cicp?: [primaries: number, transfer: number];
}

/** The most that one stored block of deflate holds. */
const BLOCK = 65_535;
const DISPLAY_P3 = '12,13';

/** A browser converts colours only while it decodes a file. So tagged pixels go through an uncompressed PNG. */
export function pixelsToBitmap({
  data,
  width,
  height,
  premultiplied,
  profile,
  cicp,
}: RawPixels): Promise<ImageBitmap> {
  for (let at = 0; premultiplied && at < data.length; at += 4) {
    for (let n = 0; n < 3; n++) data[at + n] *= 255 / data[at + 3];
  }
  // WebKitGTK 2.50 ignores a PNG's cICP chunk, so the common case is converted here. Remove once it obeys it.
  if (!profile && cicp?.join() === DISPLAY_P3) {
    p3ToSrgb(data);
    cicp = undefined;
  }
  const space = profile && String.fromCharCode(...profile.subarray(16, 20));
  const isGrey = space === 'GRAY';
  const colours =
    profile && (isGrey || space === 'RGB ')
      ? makePngChunk('iCCP', join([bytesOf('icc\0\0'), ...storedZlib(profile)]))
      : cicp && makePngChunk('cICP', [...cicp, 0, 1]);
  if (!colours) return createImageBitmap(new ImageData(data, width, height));

  // Each row starts with its filter, 0. A grey profile is valid only in a grey PNG.
  const stride = 1 + width * (isGrey ? 2 : 4);
  const rows = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(4 * width * y, 4 * width * (y + 1));
    if (!isGrey) rows.set(row, y * stride + 1);
    else for (let x = 0; x < 2 * width; x++) rows[y * stride + 1 + x] = row[2 * x + (x & 1)];
  }
  return createImageBitmap(
    new Blob(
      [
        new Uint8Array(bytesOf('\x89PNG\r\n\x1a\n')),
        makePngChunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, isGrey ? 4 : 6, 0, 0, 0]),
        colours,
        ...storedZlib(rows).map((piece) => makePngChunk('IDAT', piece)),
        makePngChunk('IEND', []),
      ],
      { type: 'image/png' },
    ),
  );
}

function p3ToSrgb(data: Uint8ClampedArray): void {
  const linear = Float32Array.from({ length: 256 }, (_, n) =>
    n < 11 ? n / 255 / 12.92 : ((n / 255 + 0.055) / 1.055) ** 2.4,
  );
  const encode = srgbEncoder();
  for (let at = 0; at < data.length; at += 4) {
    const red = linear[data[at]];
    const green = linear[data[at + 1]];
    data[at] = encode(1.2249 * red - 0.2249 * green);
    data[at + 1] = encode(1.0421 * green - 0.0421 * red);
    data[at + 2] = encode(1.0982 * linear[data[at + 2]] - 0.0196 * red - 0.0786 * green);
  }
}

/** The pieces of a zlib stream that does not compress: RFC 1950 and 1951. */
function storedZlib(bytes: Uint8Array): ArrayLike<number>[] {
  const pieces: ArrayLike<number>[] = [[0x78, 1]];
  for (let at = 0; at < bytes.length; at += BLOCK) {
    const block = bytes.subarray(at, at + BLOCK);
    const { length } = block;
    pieces.push([+(at + length === bytes.length), length, length >> 8, ~length, ~length >> 8], block);
  }
  let [a, b] = [1, 0];
  for (let at = 0; at < bytes.length; a %= 65_521, b %= 65_521) {
    // So many bytes cannot take the sums past 31 bits.
    for (const end = Math.min(at + 3800, bytes.length); at < end; b += a) a += bytes[at++];
  }
  return [...pieces, bigEndian((b << 16) | a)];
}

function join(pieces: ArrayLike<number>[]): number[] {
  return pieces.flatMap((piece) => Array.from(piece));
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}
