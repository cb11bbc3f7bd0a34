/** @jest-environment node */
import sharp from 'sharp';
import utif from 'utif2';
import { makePicture, pixelsOf } from '../../../e2e/support/pictures';
import { jpegOfCoding, stripTiff } from '../../../e2e/support/file-bytes';
import { hasCorpus, readCorpus } from '../../../tools/corpus';
import { integerSize, readFields } from '../../core/src/inspect/exif';
import { decodeTiff } from './decode-tiff';

const decode = (bytes) => decodeTiff(utif, new Uint8Array(bytes));
const rgbaOf = async (bytes) => [...(await decode(bytes)).data];

/** The mean difference from libvips, in levels of 255. */
async function errorOf(tiff) {
  const { data, width, height } = await decode(tiff);
  const expected = await pixelsOf(await sharp(tiff, { failOn: 'error' }).autoOrient().png().toBuffer());
  expect([width, height]).toEqual([expected.width, expected.height]);
  return data.reduce((sum, value, at) => sum + Math.abs(value - expected.data[at]), 0) / data.length;
}

/** LZW as it was written before TIFF 6.0: from the lowest bit, with codes that widen when the table needs it. */
function oldLzw(bytes) {
  const bits = [];
  const table = new Map();
  const put = (code) => {
    const width = Math.max(9, (257 + table.size).toString(2).length);
    for (let bit = 0; bit < width; bit++) bits.push((code >> bit) & 1);
  };
  put(256);
  let run = bytes[0];
  for (const byte of bytes.slice(1)) {
    const key = `${run} ${byte}`;
    if (!table.has(key)) put(run);
    run = table.get(key) ?? (table.set(key, 258 + table.size) && byte);
  }
  [run, 257].forEach(put);
  return Array.from({ length: Math.ceil(bits.length / 8) }, (_, n) =>
    bits.slice(8 * n, 8 * n + 8).reduceRight((byte, bit) => 2 * byte + bit),
  );
}

describe('decodeTiff', () => {
  let png;
  beforeAll(async () => (png = await makePicture(75, 290, { format: 'png' })));

  it.each(['none', 'lzw', 'deflate', 'packbits'])(
    'reads strips and tiles with compression %s exactly',
    async (compression) => {
      for (const space of ['srgb', 'b-w', 'rgb16', 'grey16']) {
        for (const tile of [false, true]) {
          const image = sharp(png)
            .ensureAlpha(tile ? 0.5 : 1)
            .toColourspace(space);
          const tiff = await image
            .tiff({ compression, tile, tileWidth: 32, tileHeight: 48, bigtiff: tile })
            .toBuffer();
          expect([space, tile, await errorOf(tiff)]).toEqual([space, tile, 0]);
        }
      }
    },
  );

  it.each([
    [
      'a fax',
      (image) => image.toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1, miniswhite: true }),
      0,
    ],
    ['4-bit grey', (image) => image.toColourspace('b-w').tiff({ compression: 'none', bitdepth: 4 }), 0],
    ['grey JPEG', (image) => image.toColourspace('b-w').tiff(), 0.5],
    ['RGB JPEG', (image) => image.tiff({ quality: 95 }), 0.5],
    // utif2 repeats chroma samples where libjpeg blends them.
    ['YCbCr JPEG', (image) => image.tiff({ quality: 80 }), 3],
    ['CMYK by its profile', (image) => image.withIccProfile('cmyk').tiff({ compression: 'lzw' }), 1],
    ['CMYK JPEG', (image) => image.withIccProfile('cmyk').tiff({ quality: 95 }), 1],
  ])('reads %s', async (_, encode, tolerance) => {
    expect(await errorOf(await encode(sharp(png)).toBuffer())).toBeLessThanOrEqual(tolerance);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('applies orientation %d', async (orientation) => {
    expect(await errorOf(stripTiff(3, 2, [10, 20, 30, 40, 50, 60], { 274: orientation }))).toBe(0);
  });

  it.each([
    [
      'planes',
      [],
      { 262: 2, 277: 3, 284: 2, 273: { blocks: [[1], [2], [3]] }, 279: [1, 1, 1] },
      [1, 2, 3, 255],
    ],
    [
      'a palette',
      [0x80],
      { 258: 1, 262: 3, 320: [0, 0x1111, 0, 0x2222, 0, 0x3333] },
      [0x11, 0x22, 0x33, 255],
    ],
    ['big-endian 16 bits', [0x12, 0x34], { 258: 16 }, [0x12, 0x12, 0x12, 255]],
    ['bits from the lowest', [1], { 258: 1, 266: 2 }, [255, 255, 255, 255]],
    ['a saved selection as no alpha', [1, 2, 3, 0], { 262: 2, 277: 4, 338: 0 }, [1, 2, 3, 255]],
    ['CMYK with no profile', [255, 0, 0, 51, 9], { 262: 5, 277: 5, 338: 2 }, [0, 204, 204, 9]],
  ])('reads %s', async (_, samples, tags, expected) => {
    expect(await rgbaOf(stripTiff(1, 1, samples, tags))).toEqual(expected);
  });

  it.each([
    [{ 259: 50_000 }, 'unsupported-format', 'compression 50000'],
    [{ 262: 8 }, 'unsupported-format', 'colour model 8'],
    [{ 258: 32, 339: 3 }, 'unsupported-format', 'floating-point'],
    [{ 279: 9999 }, 'truncated-image', 'cut off'],
  ])('explains %j', async (tags, code, words) => {
    await expect(decode(stripTiff(1, 1, [0], tags))).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });

  it('reads LZW from before TIFF 6.0', async () => {
    const greys = Array.from({ length: 60 * 50 }, (_, n) => (n < 99 ? 7 : ((n * n) >> 6) % 251));
    const tiff = stripTiff(60, 50, oldLzw(greys), { 259: 5 });
    expect((await rgbaOf(tiff)).filter((_, at) => at % 4 === 0)).toEqual(greys);
    expect(await errorOf(tiff)).toBe(0);
  });

  it('fails at once on damaged LZW', async () => {
    await expect(decode(stripTiff(9, 9, [0x80, 0x7f, 0xff, 0xff], { 259: 5 }))).rejects.toThrow(
      'not in its table',
    );
    await expect(decode(stripTiff(9, 9, [0x80, 0x01, 0x20, 0x20], { 259: 5 }))).rejects.toThrow('too short');
  });

  it.each(['none', 'lzw', 'deflate', 'packbits', 'ccittfax4'])(
    'reads strips of compression %s whose lengths are stated as 0',
    async (compression) => {
      const bitdepth = compression === 'ccittfax4' ? 1 : undefined;
      const tiff = await sharp(png).toColourspace('b-w').tiff({ compression, bitdepth }).toBuffer();
      const { at, type, count, value } = readFields(
        new DataView(new Uint8Array(tiff).buffer),
        tiff.readUInt32LE(4),
        true,
      ).get(279);
      const size = count * integerSize(type);
      const start = size > 4 ? value : at + 8;
      expect(await rgbaOf(Buffer.from(tiff).fill(0, start, start + size))).toEqual(await rgbaOf(tiff));
    },
  );

  it.each([8, 12, 16])('names lossless JPEG of %d bits', async (bits) => {
    await expect(
      decode(stripTiff(1, 1, jpegOfCoding(0xc3, bits), { 258: bits, 259: 7 })),
    ).rejects.toMatchObject({
      code: 'unsupported-format',
      message: expect.stringMatching(/lossless JPEG.*Export it/),
    });
  });

  (hasCorpus ? it : it.skip).each(['old-style-lzw', 'orientation-as-byte', 'scan-strip-length-0'])(
    'reads the real %s as libvips does (skipped without the corpus)',
    async (name) => {
      expect(await errorOf(readCorpus(`cases/${name}.tif`))).toBe(0);
    },
  );

  it('refuses a tile far larger than its page, and a strip shorter than its rows', async () => {
    await expect(decode(stripTiff(1, 1, [0], { 322: 60_000, 323: 60_000 }))).rejects.toThrow('impossible');
    await expect(decode(stripTiff(2, 2, [0]))).rejects.toThrow('too short');
  });
});
