import { makeBlob } from '../files/files';
import { bigEndian, joinBytes } from '../metadata/bytes';
import { bytesOf } from '../metadata/orientation-exif';
import { makePngChunk } from '../metadata/png-chunk';
import { bitmapOf } from './bitmap-of';
import { applyTransform, colourTransform } from './colour-transform';
import { greyToSrgb, p3ToSrgb } from './srgb';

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

/** What converts such pixels to sRGB in place, or null if only the browser can. */
export function srgbConverter({
  profile,
  cicp,
}: Pick<RawPixels, 'profile' | 'cicp'>): ((data: Uint8ClampedArray) => void) | null {
  const space = profile && String.fromCharCode(...profile.subarray(16, 20));
  if (profile && space === 'RGB ') {
    const transform = colourTransform(profile);
    return transform && ((data) => transform !== 'srgb' && applyTransform(data, transform));
  }
  // WebKitGTK 2.50 ignores a PNG's grey profile and its cICP chunk, so these two are not left to the browser.
  if (profile && space === 'GRAY') return (data) => greyToSrgb(data, profile);
  if (cicp?.join() === DISPLAY_P3) return p3ToSrgb;
  return cicp ? null : () => undefined;
}

/** A browser converts colours only while it decodes a file. So pixels that need it go through an uncompressed PNG. */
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
  const convert = srgbConverter({ profile, cicp });
  if (convert) {
    convert(data);
    return bitmapOf(new ImageData(data, width, height));
  }
  const colours = profile
    ? makePngChunk('iCCP', joinBytes([bytesOf('icc\0\0'), ...storedZlib(profile)]))
    : makePngChunk('cICP', [...(cicp ?? []), 0, 1]);

  // Each row starts with its filter, 0.
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(stride * y, stride * (y + 1)), (stride + 1) * y + 1);
  return createImageBitmap(
    makeBlob(
      [
        new Uint8Array(bytesOf('\x89PNG\r\n\x1a\n')),
        makePngChunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, 6, 0, 0, 0]),
        colours,
        ...storedZlib(rows).map((piece) => makePngChunk('IDAT', piece)),
        makePngChunk('IEND', []),
      ],
      { type: 'image/png' },
    ),
  );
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
