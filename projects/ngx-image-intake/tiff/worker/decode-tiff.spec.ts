/** @jest-environment node */
import sharp from 'sharp';
import utif from 'utif2';
import { makePicture, pixelsOf } from '../../../e2e/support/pictures';
import { stripTiff } from '../../../e2e/support/file-bytes';
import { decodeTiff } from './decode-tiff';

const decode = (bytes) => decodeTiff(utif, new Uint8Array(bytes));
const rgbaOf = async (bytes) => [...(await decode(bytes)).data];

/** The mean difference from libvips, in levels of 255. */
async function errorOf(tiff) {
  const { data, width, height } = await decode(tiff);
  const expected = await pixelsOf(await sharp(tiff).autoOrient().png().toBuffer());
  expect([width, height]).toEqual([expected.width, expected.height]);
  return data.reduce((sum, value, at) => sum + Math.abs(value - expected.data[at]), 0) / data.length;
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

  it('refuses a tile far larger than its page, and a strip shorter than its rows', async () => {
    await expect(decode(stripTiff(1, 1, [0], { 322: 60_000, 323: 60_000 }))).rejects.toThrow('impossible');
    await expect(decode(stripTiff(2, 2, [0]))).rejects.toThrow('too short');
  });
});
