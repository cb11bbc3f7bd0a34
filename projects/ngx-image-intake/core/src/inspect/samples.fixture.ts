import fc from 'fast-check';
import sharp from 'sharp';
import { makePicture } from '../../../../e2e/support/pictures';
import { makePngChunk } from '../metadata/png-chunk';
import {
  bmpOf,
  exifOf,
  heicGrid,
  icoOf,
  join,
  jxlOf,
  u32,
  withSegments,
} from '../../../../e2e/support/file-bytes';

export const RED = [200, 40, 40];

/** Three frames of 24 × 16. */
export async function makeAnimation(format) {
  const data = Buffer.from(Array.from({ length: 24 * 48 * 3 }, (_, at) => (at * 7) % 251));
  return sharp(data, { raw: { width: 24, height: 48, channels: 3, pageHeight: 16 } })
    .toFormat(format, { loop: 3, delay: [50, 60, 70] })
    .toBuffer();
}

/** Puts chunks right after a PNG's header. */
export const withChunks = (png, ...chunks) =>
  join(
    png.subarray(0, 33),
    ...chunks.map(([kind, ...content]) => makePngChunk(kind, join(...content))),
    png.subarray(33),
  );

/** The EXIF directory that holds a thumbnail. */
export const thumbnailOf = (jpeg) => ({ 259: 6, 513: { blocks: [jpeg] }, 514: jpeg.length });

/** One small file of each format, with its upright size. */
export async function makeSamples() {
  const encoded = (format, orientation = 1) => makePicture(48, 32, { format, orientation });
  const exif = exifOf({
    271: 'Maker',
    274: 1,
    34665: { directory: { 36867: '2020:01:02 03:04:05' } },
    next: thumbnailOf(await makePicture(6, 4)),
  });
  return [
    ['jpeg', withSegments(await encoded('jpeg'), exif), 48, 32],
    ['png', withChunks(await encoded('png', 6), ['acTL', u32(1), u32(0)]), 48, 32],
    ['gif', await makeAnimation('gif'), 24, 16],
    ['webp', await encoded('webp', 8), 48, 32],
    ['avif', await encoded('avif', 6), 48, 32],
    ['tiff', await encoded('tiff', 5), 48, 32],
    ['heic', heicGrid([RED, RED]), 64, 32],
    ['jxl', jxlOf([1, 1], [3, 5], [4, 3], [1, 1]), 48, 32],
    ['bmp', bmpOf(5, -3), 5, 3],
    ['ico', icoOf(16, 256, 48), 256, 256],
    ['svg', join('<?xml version="1.0"?><!-- a --><svg viewBox="0 0 48 32"></svg>'), 48, 32],
  ];
}

/** One of the files, with bytes of its header overwritten, and perhaps cut. */
export function damaged(files) {
  const run = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 4 }).map((bytes) => [...bytes]),
    fc.constantFrom([0], [255], u32(0), u32(1), u32(-1), u32(0x7fffffff)),
  );
  const place = fc.oneof(fc.nat(64), fc.nat(800), fc.nat(1 << 16));
  return fc
    .tuple(
      fc.nat(files.length - 1),
      fc.array(fc.tuple(place, run), { maxLength: 4 }),
      fc.option(place, { freq: 2 }),
    )
    .map(([index, edits, cut]) => {
      const bytes = Buffer.from(files[index]);
      for (const [at, values] of edits) Buffer.from(values).copy(bytes, at % bytes.length);
      return bytes.subarray(0, cut ?? bytes.length);
    });
}

/** A Blob that counts the reads made of it and their bytes. */
export function watched(bytes) {
  const blob = new Blob([bytes]);
  const seen = { reads: 0, bytes: 0 };
  blob.slice = (...range) => {
    const slice = Blob.prototype.slice.apply(blob, range);
    seen.reads++;
    seen.bytes += slice.size;
    return slice;
  };
  return { blob, seen };
}
