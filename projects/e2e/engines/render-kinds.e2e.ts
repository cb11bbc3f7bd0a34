// Kinds of real files that browsers, left alone, get wrong.
import sharp from 'sharp';
import {
  ADOBE_RGB_EXIF,
  exifOf,
  heifSequence,
  join,
  samsungTrailer,
  withSegments,
} from '../support/file-bytes';
import { hasCorpus, noCorpus, readCorpus } from '../../tools/corpus';
import { distance, makePicture, pixelsOf } from '../support/pictures';
import { detail, expect, expectCrop, test } from '../support/rendering';

const crop = { x: 7, y: 5, width: 560, height: 290 };
const { x: left, y: top, ...cropSize } = crop;

/** Like a screenshot: lines of small marks that repeat, in `count` colours on white. */
function screenshot(count) {
  const data = Buffer.alloc(600 * 320 * 3, 255);
  for (let y = 0; y < 320; y++) {
    for (let x = 0; x < 600 && y % 16 < 11; x++) {
      const letter = Math.floor(Math.abs(Math.sin((x >> 3) * 12.9898 + (y >> 4) * 78.233)) * 4375) % 40;
      const ink = (letter * 31 + (x % 8) * 17 + (y % 16) ** 2 * 7) % count;
      if ((ink + letter) % 3) data.set([ink % 200, (ink * 3) % 190, (ink >> 1) % 256], 3 * (600 * y + x));
    }
  }
  return sharp(data, { raw: { width: 600, height: 320, channels: 3 } });
}

async function expectSamePixels(bytes, source) {
  const expected = await sharp(source)
    .extract({ left, top, ...cropSize })
    .png()
    .toBuffer();
  expect((await pixelsOf(bytes)).data.equals((await pixelsOf(expected)).data)).toBe(true);
}

test('makes a crop of a PNG no heavier than the whole, with the same pixels', async ({ render }) => {
  for (const [kind, image] of [
    ['opaque', screenshot(400).png()],
    ['grey', screenshot(400).toColourspace('b-w').png()],
    ['palette', screenshot(200).png({ palette: true, effort: 1 })],
    ['small palette', screenshot(9).png({ palette: true, colours: 16, effort: 1 })],
    ['photo', sharp(...detail(600, 320)).png({ adaptiveFiltering: true })],
  ]) {
    const input = await image.toBuffer();
    const { bytes } = await render(input, { crop });
    expect.soft(bytes.length, kind).toBeLessThanOrEqual(input.length);
    await expectSamePixels(bytes, input);
  }
});

test('makes a real screenshot no heavier by trimming its margin', async ({ render }) => {
  test.skip(!hasCorpus, noCorpus);
  for (const path of ['cases/screenshot.png', 'cases/screenshot-palette.png']) {
    const { bytes } = await render(`/corpus/${path}`, { crop: { x: 1, y: 1, width: 1278, height: 638 } });
    expect(bytes.length, path).toBeLessThanOrEqual(readCorpus(path).length);
  }
});

test('keeps a lossless picture lossless, unless a quality or a byte limit asks otherwise', async ({
  render,
}) => {
  const webp = await sharp(...detail(600, 320))
    .webp({ lossless: true, effort: 0 })
    .toBuffer();
  const { bytes } = await render(webp, { crop, quality: null, maxBytes: null });
  await expectSamePixels(bytes, webp);
  for (const options of [{ quality: 0.6 }, { maxBytes: bytes.length >> 1 }]) {
    expect((await render(webp, { crop, ...options })).bytes.length).toBeLessThanOrEqual(bytes.length / 2);
  }
  const fax = await screenshot(9)
    .toColourspace('b-w')
    .tiff({ compression: 'ccittfax4', bitdepth: 1 })
    .toBuffer();
  await expectSamePixels((await render(fax, { crop, codecs: true })).bytes, fax);
});

test('shows Adobe RGB that only EXIF states, drawn or passed through', async ({ render }) => {
  const background = { r: 201, g: 50, b: 41 };
  const jpeg = await sharp({ create: { width: 640, height: 160, channels: 3, background } })
    .jpeg({ quality: 100 })
    .toBuffer();
  const input = withSegments(jpeg, exifOf(ADOBE_RGB_EXIF));
  const passed = (await render(input)).bytes;
  for (const source of [input, passed]) {
    for (const width of [64, 640]) {
      const { at } = await pixelsOf((await render(source, { width, type: 'image/png' })).bytes);
      expect.soft(distance(at(9, 9), [233, 46, 36]), `${width}: ${at(9, 9)}`).toBeLessThan(4);
    }
  }
});

test('shows the same colours with a cleaned profile', async ({ render }) => {
  for (const [format, profile] of [
    ['jpeg', 'p3'],
    ['jpeg', 'cmyk'],
    ['png', 'p3'],
    ['webp', 'p3'],
  ]) {
    const input = await sharp(await makePicture(40, 30))
      .withIccProfile(profile)
      .toFormat(format)
      .toBuffer();
    const drawn = async (source) =>
      (await pixelsOf((await render(source, { flipX: true, type: 'image/png' })).bytes)).data;
    expect(
      (await drawn((await render(input)).bytes)).equals(await drawn(input)),
      `${format} ${profile}`,
    ).toBe(true);
  }
});

test('takes a panorama whose trailer stands in the place of its end marker', async ({ render }) => {
  const size = { width: 640, height: 160 };
  const jpeg = await makePicture(size.width, size.height);
  const input = join(jpeg.subarray(0, -2), samsungTrailer(join([0xff, 0xc0, 0, 9], 'VIDEO')));
  expect((await render(input)).bytes.equals(jpeg)).toBe(true);
  for (const width of [160, 600])
    await expectCrop((await render(input, { width })).bytes, size, undefined, 8);
});

test('draws an SVG in units of 1/100 mm at the size asked for', async ({ render }) => {
  for (const size of ['', 'width="21000" height="29700"']) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 21000 29700"><rect x="10500" width="10500" height="29700" fill="red"/></svg>`;
    const { at, width, height } = await pixelsOf((await render(Buffer.from(svg), { width: 420 })).bytes);
    expect([width, height, at(209, 300)[3], at(210, 593)]).toEqual([420, 594, 0, [255, 0, 0, 255]]);
  }
});

test('names a HEIF sequence, with or without a decoder', async ({ render }) => {
  for (const codecs of [false, true]) {
    expect((await render(heifSequence(), { codecs })).error).toMatchObject({
      code: 'unsupported-format',
      message: expect.stringContaining('HEIF sequence'),
    });
  }
});
