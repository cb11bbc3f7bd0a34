import exifr from 'exifr';
import sharp from 'sharp';
import { distance, makePicture, pixelsOf } from '../support/pictures';
import { detail, expect, expectCrop, test } from '../support/rendering';

const exif = {
  IFD0: { Make: 'Maker', Artist: 'The owner' },
  IFD3: {
    GPSLatitudeRef: 'N',
    GPSLatitude: '51/1 30/1 0/1',
    GPSLongitudeRef: 'E',
    GPSLongitude: '7/1 0/1 0/1',
  },
};
const clear = () =>
  sharp({ create: { width: 40, height: 40, channels: 4, background: '#00000000' } })
    .png()
    .toBuffer();

test('keeps the type where it can, and makes name, type and bytes agree', async ({ render, serve, lab }) => {
  const writesWebp = await lab.evaluate(async () => {
    const canvas = new OffscreenCanvas(1, 1);
    canvas.getContext('2d');
    return (await canvas.convertToBlob({ type: 'image/webp' })).type === 'image/webp';
  });
  for (const [input, type, format] of [
    ['jpeg', undefined, 'jpeg'],
    ['png', undefined, 'png'],
    ['gif', undefined, 'png'],
    ['webp', undefined, writesWebp ? 'webp' : 'jpeg'],
    ['jpeg', 'image/webp', writesWebp ? 'webp' : 'jpeg'],
    ['jpeg', 'image/avif', 'jpeg'],
    ['png', 'image/jpg', 'jpeg'],
  ]) {
    const result = await render(serve(await makePicture(90, 60, { format: input }), 'my.photo.bin'), {
      width: 30,
      type,
    });
    expect(result.type).toBe(`image/${format}`);
    expect(result.name).toMatch(new RegExp(`my\\.photo\\.${format.replace('jpeg', 'jpg')}$`));
    expect((await sharp(result.bytes).metadata()).format).toBe(format);
  }
});

test('puts white, or the colour asked for, behind transparency in a JPEG', async ({ render }) => {
  for (const [background, colour] of [
    [undefined, [255, 255, 255]],
    ['#00f', [0, 0, 255]],
    ['transparent', [255, 255, 255]],
  ]) {
    const { at } = await pixelsOf((await render(await clear(), { type: 'image/jpeg', background })).bytes);
    expect(distance(at(20, 20), colour)).toBeLessThan(3);
  }
});

test('crops a true circle, with clear corners and a soft edge', async ({ render }) => {
  const result = await render(await makePicture(300, 200), { width: 100, height: 100, shape: 'circle' });
  expect(result.type).toBe('image/png');
  const { at, data } = await pixelsOf(result.bytes);
  expect([at(0, 0), at(12, 12), at(87, 87), at(17, 17), at(50, 2)].map((pixel) => pixel[3])).toEqual([
    0, 0, 0, 255, 255,
  ]);
  expect(data.filter((value, index) => index % 4 === 3 && value > 20 && value < 235).length).toBeGreaterThan(
    100,
  );
});

test('fits maxBytes with the best quality, and shrinks only if allowed', async ({ render }) => {
  const input = await sharp(...detail(1000, 800))
    .jpeg({ quality: 95 })
    .toBuffer();
  const fitted = await render(input, { maxBytes: 90_000 });
  expect(fitted).toMatchObject({ width: 1000, height: 800 });
  expect(fitted.bytes.length).toBeLessThanOrEqual(90_000);
  expect(fitted.bytes.length).toBeGreaterThan(84_000);

  expect((await render(input, { maxBytes: 5000 })).error).toMatchObject({
    code: 'output-too-large',
    limit: 5000,
  });
  for (const type of ['image/jpeg', 'image/png']) {
    const shrunk = await render(input, { maxBytes: 5000, shrink: true, type });
    expect(shrunk.bytes.length).toBeLessThanOrEqual(5000);
    expect(shrunk.bytes.length).toBeGreaterThan(2500);
    expect(await sharp(shrunk.bytes).metadata()).toMatchObject({
      width: shrunk.width,
      height: shrunk.height,
    });
    expect(shrunk.width / shrunk.height).toBeCloseTo(1.25, 1);
  }
});

test('makes a crop no heavier than the JPEG that it came from', async ({ render }) => {
  const input = await sharp(...detail(1000, 800))
    .jpeg({ quality: 70 })
    .toBuffer();
  const { bytes, type } = await render(input, { crop: { x: 3, y: 3, width: 950, height: 760 } });
  expect(type).toBe('image/jpeg');
  expect(bytes.length).toBeLessThanOrEqual(input.length);
});

test('passes an unchanged picture through upright, with its pixels and without its metadata', async ({
  render,
}) => {
  const input = await makePicture(900, 600, { orientation: 6, exif });
  expect(await exifr.gps(input)).toMatchObject({ latitude: 51.5 });
  const result = await render(input, { width: 2000, fit: 'inside' });
  expect(result).toMatchObject({ width: 900, height: 600 });
  expect((await pixelsOf(result.bytes)).data.equals((await pixelsOf(input)).data)).toBe(true);
  expect(await exifr.parse(result.bytes, { translateValues: false })).toEqual({ Orientation: 6 });
});

test('keeps the EXIF of a JPEG on request, with or without location, within maxBytes', async ({ render }) => {
  const input = await makePicture(900, 600, { orientation: 6, exif });
  for (const width of [undefined, 300]) {
    const tags = async (metadata) =>
      (await exifr.parse((await render(input, { width, metadata })).bytes)) ?? {};
    expect(await tags('keep')).toMatchObject({ Make: 'Maker', latitude: 51.5 });
    const without = await tags('keep-without-location');
    expect([without.Make, without.latitude]).toEqual(['Maker', undefined]);
    expect((await tags()).Make).toBeUndefined();
  }
  const { bytes } = await render(input, { width: 300, metadata: 'keep' });
  await expectCrop(await sharp(bytes).autoOrient().toBuffer(), { width: 900, height: 600 });
  const tight = await render(input, { width: 300, metadata: 'keep', maxBytes: bytes.length - 1 });
  expect(tight.bytes.length).toBeLessThan(bytes.length);
});

test('leaves an animation that needs no crop moving', async ({ render }) => {
  const frames = await Promise.all(
    [1, 3].map((orientation) => makePicture(40, 40, { format: 'png', orientation })),
  );
  for (const format of ['gif', 'webp']) {
    const input = await sharp(frames, { join: { animated: true } })
      .toFormat(format)
      .toBuffer();
    const result = await render(input, { width: 100, height: 100, fit: 'inside', quality: 0.7 });
    expect(await sharp(result.bytes).metadata()).toMatchObject({ format, pages: 2 });
  }
});

test('converts a wide-gamut picture to sRGB', async ({ render }) => {
  const colour = { r: 200, g: 60, b: 40 };
  for (const format of ['jpeg', 'png']) {
    const input = await sharp({ create: { width: 640, height: 480, channels: 3, background: colour } })
      .withIccProfile('p3')
      .toFormat(format)
      .toBuffer();
    for (const width of [64, 600]) {
      const { at } = await pixelsOf((await render(input, { width, type: 'image/png' })).bytes);
      expect.soft(distance(at(9, 9), [200, 60, 40]), `${format} ${width}: ${at(9, 9)}`).toBeLessThan(5);
    }
  }
});

test('draws an SVG sharp at any size, and runs and fetches nothing', async ({ render, lab }) => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20" onload="top.ran = 1">
    <script>top.ran = 1</script><image href="/scratch/linked.png" width="1" height="1"/><rect x="20" width="20" height="20" fill="red"/></svg>`;
  expect(await render(Buffer.from(svg))).toMatchObject({ type: 'image/png', width: 40, height: 20 });
  const { at } = await pixelsOf((await render(Buffer.from(svg), { width: 800 })).bytes);
  expect([at(399, 200)[3], at(400, 200), at(799, 399)]).toEqual([0, [255, 0, 0, 255], [255, 0, 0, 255]]);
  const seen = await lab.evaluate(() => [
    window.ran ?? 0,
    performance.getEntriesByType('resource').filter(({ name }) => name.includes('linked')).length,
  ]);
  expect(seen).toEqual([0, 0]);
});

test('takes a data URL, and gives one on request', async ({ lab }) => {
  const source = `data:image/jpeg;base64,${(await makePicture(90, 60)).toString('base64')}`;
  const url = await lab.evaluate(
    async (source) => (await intake.renderImage(source, { width: 45, dataURL: true })).dataURL,
    source,
  );
  expect(url).toMatch(/^data:image\/jpeg;base64,/);
  await expectCrop(Buffer.from(url.split(',')[1], 'base64'), { width: 90, height: 60 }, undefined, 12);
});

test('refuses what is no sound picture, in words', async ({ render }) => {
  const [jpeg, png] = [await makePicture(900, 600), await makePicture(90, 60, { format: 'png' })];
  expect((await render(Buffer.from('Dear diary'))).error.code).toBe('not-an-image');
  expect((await render(Buffer.alloc(0))).error.code).toBe('empty-file');
  expect((await render(jpeg.subarray(0, jpeg.length / 2))).error.code).toBe('truncated-image');
  expect((await render(jpeg, { limits: { maxPixels: 1000 } })).error.code).toBe('too-many-pixels');
  const pixels = png.indexOf('IDAT') + 4;
  expect((await render(Buffer.from(png).fill(0xff, pixels, pixels + 40))).error).toMatchObject({
    code: 'corrupt-image',
    format: 'png',
  });
});

test('names CORS for a picture from another origin', async ({ lab, site, serve }) => {
  const url = site.url.replace('127.0.0.1', 'localhost') + serve(await makePicture(9, 6));
  expect(await lab.evaluate((url) => intake.renderImage(url).catch((error) => error.message), url)).toContain(
    'CORS',
  );
});
