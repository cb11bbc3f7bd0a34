import sharp from 'sharp';
import { distance, makePicture, pixelsOf } from '../support/pictures';
import { detail, expect, expectCrop, psnr, test } from '../support/rendering';

const size = { width: 900, height: 600 };
const crop = { x: 130, y: 70, width: 500, height: 400 };
const rgb = (bytes) => sharp(bytes).removeAlpha().raw().toBuffer();

for (const format of ['jpeg', 'png', 'webp']) {
  test(`turns a ${format} of every orientation once, and leaves no tag`, async ({ render }) => {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const picture = await makePicture(900, 600, { format, orientation });
      for (const width of [100, 500]) {
        const { bytes } = await render(picture, { crop, width, quality: 1 });
        await expectCrop(bytes, size, crop);
        const meta = await sharp(bytes).metadata();
        expect([meta.width, meta.height, meta.orientation ?? 1]).toEqual([width, width * 0.8, 1]);
      }
    }
  });
}

test('turns a square AVIF of every orientation once', async ({ render }) => {
  for (let orientation = 1; orientation <= 8; orientation++) {
    const { bytes } = await render(await makePicture(64, 64, { format: 'avif', orientation }), {
      type: 'image/png',
    });
    await expectCrop(bytes, { width: 64, height: 64 });
  }
});

test('gives exactly the size that it reports and that was asked for', async ({ render }) => {
  const picture = await makePicture(800, 450);
  for (const [options, width, height] of [
    [{ crop: { x: 0, y: 0, width: 800, height: 450 }, type: 'image/png' }, 800, 450],
    [{ width: 2400 }, 2400, 1350],
    [{ height: 100 }, 178, 100],
    [{ crop: { x: 333, y: 1, width: 447, height: 447 }, width: 101 }, 101, 101],
    [{ width: 300, height: 300 }, 300, 300],
    [{ width: 300, height: 300, fit: 'contain' }, 300, 300],
    [{ width: 300, height: 300, fit: 'inside' }, 300, 169],
    [{ width: 3000, height: 3000, fit: 'inside' }, 800, 450],
    [{ rotate: 90 }, 450, 800],
    [{ width: 1 }, 1, 1],
    [{ crop: { x: 799, y: 449, width: 1, height: 1 }, width: 9 }, 9, 9],
  ]) {
    const result = await render(picture, options);
    expect(result, JSON.stringify(options)).toMatchObject({ width, height });
    expect(await sharp(result.bytes).metadata()).toMatchObject({ width, height });
  }
});

test('covers from the centre, and pads with the background', async ({ render }) => {
  const picture = await makePicture(900, 600, { orientation: 6 });
  await expectCrop((await render(picture, { width: 200, height: 200 })).bytes, size, {
    x: 150,
    y: 0,
    width: 600,
    height: 600,
  });
  const padded = await render(picture, {
    width: 300,
    height: 300,
    fit: 'contain',
    background: 'lime',
    type: 'image/png',
  });
  const { at } = await pixelsOf(padded.bytes);
  expect([at(150, 49), at(150, 250)]).toEqual([
    [0, 255, 0, 255],
    [0, 255, 0, 255],
  ]);
  await expectCrop(
    await sharp(padded.bytes).extract({ left: 0, top: 50, width: 300, height: 200 }).toBuffer(),
    size,
  );
});

// The same steps as in docs/cropping.md.
async function replay(input, { flipX = false, flipY = false, rotate = 0, crop }) {
  const quarters = Math.round(rotate / 90) * 90;
  // Two passes, because within one sharp may flip after it extracts.
  const { data, info } = await sharp(input)
    .autoOrient()
    .flop(flipX)
    .flip(flipY)
    .rotate(quarters)
    .raw()
    .toBuffer({ resolveWithObject: true });
  return sharp(data, { raw: info })
    .rotate(rotate - quarters)
    .extract({ left: crop.x, top: crop.y, width: crop.width, height: crop.height });
}

test('gives the same picture as a server that replays the edit with sharp', async ({ render }) => {
  const input = await sharp(...detail(1200, 900))
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 97, chromaSubsampling: '4:4:4' })
    .toBuffer();
  const crop = { x: 401, y: 433, width: 420, height: 360 };
  for (const edit of [
    {},
    { flipX: true },
    { flipY: true, rotate: 90 },
    { flipX: true, rotate: 270 },
    { flipX: true, flipY: true, rotate: 180 },
    { flipY: true },
    { rotate: 12.5 },
    { flipX: true, rotate: -31 },
    { flipY: true, rotate: 134 },
  ]) {
    for (const width of [420, 140]) {
      const ours = await render(input, { ...edit, crop, width, type: 'image/png' });
      const theirs = await (await replay(input, { ...edit, crop })).resize(width).raw().toBuffer();
      // libvips puts a tilted picture up to a pixel off centre, which on this much detail costs the difference.
      const least = edit.rotate % 90 ? 26 : 33;
      expect
        .soft(psnr(await rgb(ours.bytes), theirs), JSON.stringify({ ...edit, width }))
        .toBeGreaterThan(least);
    }
  }
});

// The same steps as in docs/marks.md and docs/focal-point.md.
test('gives the same picture as a server that replays a redaction and a focal point', async ({
  lab,
  render,
}) => {
  const input = await makePicture(900, 600, { orientation: 6 });
  const hidden = { x: 500, y: 100, width: 200, height: 150 };
  const edit = {
    flipX: true,
    rotate: 90,
    crop: { x: 50, y: 0, width: 500, height: 900 },
    focus: { x: 550, y: 300 },
  };
  const marks = [{ type: 'redaction', ...hidden }];
  const ours = await render(input, { ...edit, marks, width: 250, height: 125, type: 'image/png' });

  const [left, top, width, height] = [hidden.x - 1, hidden.y - 1, hidden.width + 2, hidden.height + 2];
  const fill = { input: { create: { width, height, channels: 3, background: '#000' } }, left, top };
  const redacted = await sharp(input).autoOrient().composite([fill]).png().toBuffer();
  const framed = await (await replay(redacted, edit)).png().toBuffer();
  const share =
    parseFloat(
      (await lab.evaluate((edit) => intake.objectPosition(edit, { width: 900, height: 600 }), edit)).split(
        ' ',
      )[1],
    ) / 100;
  const band = { left: 0, top: Math.round(share * 900 - 125), width: 500, height: 250 };
  const theirs = await sharp(framed).extract(band).resize(250).removeAlpha().raw().toBuffer();
  expect(psnr(await rgb(ours.bytes), theirs)).toBeGreaterThan(33);
});

test('resamples as libvips’ Lanczos-3 does, and keeps the fraction of a reduced decode', async ({
  render,
}) => {
  const source = sharp(...detail(2001, 1503));
  const area = { left: 1003, top: 501, width: 990, height: 990 };
  for (const [format, least] of [
    ['png', 44],
    ['jpeg', 33],
  ]) {
    const input = await source
      .clone()
      .toFormat(format, format === 'png' ? {} : { quality: 95 })
      .toBuffer();
    for (const width of [90, 165, 330, 495]) {
      const ours = await render(input, { crop: { x: 1003, y: 501, ...area }, width, type: 'image/png' });
      const reference = await sharp(input).extract(area).resize(width).raw().toBuffer();
      expect.soft(psnr(await rgb(ours.bytes), reference), `${format} to ${width}`).toBeGreaterThan(least);
    }
  }
});

test('lets no hidden colour bleed out of transparent pixels', async ({ render }) => {
  const data = Buffer.alloc(200 * 200 * 4);
  for (let at = 0; at < 200 * 200; at++) data.set(at % 200 < 101 ? [255, 0, 0, 255] : [0, 255, 0, 2], at * 4);
  const input = await sharp(data, { raw: { width: 200, height: 200, channels: 4 } })
    .png()
    .toBuffer();
  const { at } = await pixelsOf((await render(input, { width: 21 })).bytes);
  expect(at(10, 10)[3]).toBeGreaterThan(100);
  expect(at(10, 10)[3]).toBeLessThan(200);
  expect(distance(at(10, 10), [255, 0, 0])).toBeLessThan(5);
});

test('names the option that is wrong', async ({ render }) => {
  const picture = await makePicture(90, 60);
  for (const options of [
    { width: 0 },
    { quality: 85 },
    { crop: { x: 50, y: 0, width: 90, height: 60 } },
    { background: 'blurple' },
    { fit: 'fill' },
    { type: 'jpeg' },
  ]) {
    const { error } = await render(picture, { height: 30, ...options });
    expect(error).toMatchObject({
      code: 'invalid-options',
      message: expect.stringContaining(Object.keys(options)[0]),
    });
  }
  expect((await render(picture, { width: 1e6 })).error.code).toBe('output-too-large');
});
