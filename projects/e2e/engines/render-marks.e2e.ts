import exifr from 'exifr';
import sharp from 'sharp';
import { thumbHashToAverageRGBA } from 'thumbhash';
import { hasCorpus, noCorpus } from '../../tools/corpus';
import { exifOf, withSegments } from '../support/file-bytes';
import { distance, makePicture, pixelsOf } from '../support/pictures';
import { detail, expect, test } from '../support/rendering';

const BLACK = [0, 0, 0, 255];
const png = { type: 'image/png' };
const plain = (width, height, background) =>
  sharp({ create: { width, height, channels: 4, background } })
    .png()
    .toBuffer();

/** Two pictures that differ only within `secret`: one is flat there, and the other is noise. */
function twins(width, height, secret) {
  const [data, raw] = detail(width, height);
  return [() => 255, (at) => (at * at) % 251].map((value) => {
    const copy = Buffer.from(data);
    for (let y = secret.y; y < secret.y + secret.height; y++) {
      const start = 3 * (y * width + secret.x);
      for (let at = start; at < start + 3 * secret.width; at++) copy[at] = value(at);
    }
    return sharp(copy, raw);
  });
}

async function expectSameBytes(render, paths, options) {
  const [one, other] = [await render(paths[0], options), await render(paths[1], options)];
  expect(one.error).toBeUndefined();
  expect(one.bytes.equals(other.bytes), JSON.stringify(options)).toBe(true);
  return one.bytes;
}

test('leaves no trace of what a redaction hides, at any size and tilt', async ({ render, serve }) => {
  const secret = { x: 101, y: 53, width: 87, height: 41 };
  const paths = await Promise.all(
    twins(400, 300, secret).map(async (one) => serve(await one.png().toBuffer())),
  );
  const marks = [{ type: 'redaction', ...secret }];
  for (const options of [
    { width: 37 },
    { width: 555, rotate: 90, flipX: true },
    { rotate: 7.5 },
    { rotate: -31, width: 120, height: 120, type: 'image/jpeg' },
  ]) {
    await expectSameBytes(render, paths, { ...options, marks });
  }
  const { at } = await pixelsOf(await expectSameBytes(render, paths, { marks }));
  expect([at(101, 53), at(187, 93)]).toEqual([BLACK, BLACK]);
  for (const outside of [at(100, 53), at(101, 52), at(188, 93), at(187, 94)])
    expect(outside).not.toEqual(BLACK);
});

test("redacts a camera's JPEG before any reduction, and keeps no preview in its EXIF", async ({
  render,
  serve,
}) => {
  const stored = { x: 320, y: 160, width: 640, height: 480 };
  const paths = await Promise.all(
    twins(1760, 1200, stored).map(async (one) => {
      const small = await one.clone().resize(88).jpeg().toBuffer();
      const exif = exifOf({
        271: 'A maker',
        274: 6,
        34665: { directory: { 36867: '2020:01:02 03:04:05' } },
        50000: small,
        next: { 513: { blocks: [small] }, 514: small.length },
      });
      return serve(withSegments(await one.jpeg({ quality: 60, optimiseCoding: false }).toBuffer(), exif));
    }),
  );
  const marks = [{ type: 'redaction', x: 560, y: 320, width: 480, height: 640 }];
  await expectSameBytes(render, paths, { marks, width: 200, rotate: 3 });
  const whole = await expectSameBytes(render, paths, { marks, metadata: 'keep' });
  expect(await exifr.parse(whole)).toMatchObject({ Make: 'A maker', ExifImageWidth: 1200 });
  expect(distance((await pixelsOf(whole)).at(800, 640), BLACK)).toBeLessThan(3);
});

test('draws marks on their spot through a flip, a turn and a crop, and keeps clear pixels clear', async ({
  render,
}) => {
  const look = { color: '#0f0', strokeWidth: 10 };
  const marks = [
    { type: 'redaction', x: 20, y: 20, width: 40, height: 40 },
    { type: 'box', x: 100, y: 20, width: 60, height: 60, ...look },
    { type: 'ellipse', x: 200, y: 20, width: 80, height: 60, ...look },
    { type: 'arrow', from: { x: 20, y: 150 }, to: { x: 160, y: 150 }, ...look },
    { type: 'pen', points: [{ x: 250, y: 150 }], ...look },
  ];
  const edit = { flipX: true, rotate: 90, crop: { x: 10, y: 10, width: 180, height: 280 }, width: 90 };
  const { at } = await pixelsOf((await render(await plain(300, 200, '#fff0'), { ...edit, marks })).bytes);
  const shown = ([x, y]) => at((190 - y) / 2, (290 - x) / 2);
  expect(shown([40, 40])).toEqual(BLACK);
  for (const spot of [
    [100, 50],
    [240, 21],
    [40, 150],
    [118, 162],
    [250, 150],
  ]) {
    expect(distance(shown(spot), [0, 255, 0, 255]), `at ${spot}`).toBeLessThan(8);
  }
  for (const spot of [
    [130, 50],
    [202, 22],
    [40, 162],
  ])
    expect(shown(spot)[3], `at ${spot}`).toBe(0);
});

test('keeps text level and unmirrored', async ({ render }) => {
  const picture = await plain(200, 200, '#888');
  const marks = [{ type: 'text', x: 100, y: 100, text: '<b>R</b>\nשלום', fontSize: 30 }];
  const level = await render(picture, { marks });
  expect((await sharp(level.bytes).stats()).channels[0].stdev).toBeGreaterThan(1);
  expect((await render(picture, { marks, flipX: true, rotate: 90 })).bytes.equals(level.bytes)).toBe(true);
});

test('lays a watermark in its corner, and refuses what is malformed', async ({ render, serve }) => {
  const picture = await plain(400, 200, '#000');
  const image = serve(await plain(20, 10, '#fff'));
  const { at } = await pixelsOf((await render(picture, { watermark: { image, opacity: 0.5 } })).bytes);
  expect(distance(at(296, 146), [128, 128, 128])).toBeLessThan(2);
  expect([at(292, 146), at(396, 196), at(10, 10)]).toEqual([BLACK, BLACK, BLACK]);

  const { bytes } = await render(picture, { watermark: { text: '© Us', corner: 'top-left' } });
  const { info } = await sharp(bytes).trim({ background: '#000' }).toBuffer({ resolveWithObject: true });
  expect(info.width - info.trimOffsetLeft).toBeLessThanOrEqual(106);
  expect(info.height - info.trimOffsetTop).toBeLessThanOrEqual(56);

  for (const options of [
    { watermark: {} },
    { watermark: { image, size: 25 } },
    { marks: {} },
    { marks: [{}] },
  ]) {
    expect((await render(picture, options)).error).toMatchObject({ code: 'invalid-options' });
  }
  expect((await render(picture, { watermark: { image: '/scratch/none' } })).error.code).toBe('fetch-failed');
});

test('keeps the date and the copyright alone, and gives a placeholder', async ({ lab, render, serve }) => {
  const kept = { Copyright: 'The owner', DateTimeOriginal: '2024:05:17 14:03:22' };
  const exif = {
    IFD0: { Copyright: kept.Copyright, Make: 'A maker' },
    IFD2: { DateTimeOriginal: kept.DateTimeOriginal },
  };
  const path = serve(await makePicture(300, 200, { exif }));
  for (const options of [{}, { width: 30 }, png, { type: 'image/webp' }]) {
    const { bytes } = await render(path, { ...options, metadata: 'keep-date-and-copyright' });
    const block = (await sharp(bytes).metadata()).exif;
    const tiff = block.subarray(block.includes('Exif\0\0') ? 6 : 0);
    expect(await exifr.parse(tiff, { reviveValues: false })).toEqual(kept);
  }
  const { placeholder } = await lab.evaluate((path) => intake.readImageDetails(path, ['placeholder']), path);
  const { r, g, b } = thumbHashToAverageRGBA(Buffer.from(placeholder, 'base64'));
  expect(distance([r, g, b], [0.5, 0.5, 0.47])).toBeLessThan(0.05);
});

test('redacts a HEIC, and keeps its date', async ({ render }) => {
  test.skip(!hasCorpus, noCorpus);
  const { bytes } = await render('/corpus/heic/iphone8plus-arrow-irot.heic', {
    codecs: true,
    crop: { x: 400, y: 400, width: 200, height: 200 },
    marks: [{ type: 'redaction', x: 450, y: 450, width: 100, height: 100 }],
    metadata: 'keep-date-and-copyright',
  });
  const { at } = await pixelsOf(bytes);
  expect(distance(at(100, 100), BLACK)).toBeLessThan(3);
  expect(distance(at(20, 20), BLACK)).toBeGreaterThan(20);
  expect(await exifr.parse(bytes)).toHaveProperty('DateTimeOriginal');
  expect(await exifr.parse(bytes)).not.toHaveProperty('Make');
});
