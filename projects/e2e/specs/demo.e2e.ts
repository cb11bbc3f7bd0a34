import sharp from 'sharp';
import { hasCorpus, noCorpus, readCorpus } from '../../tools/corpus';
import { expect, test } from '../support/demo';
import { choose, expectSame, expectShown, photo, screenOf } from '../support/editing';
import { drag, pinch, pointIn, press } from '../support/gestures';
import { drop, writeFiles } from '../support/picking';
import { expectCrop, psnr } from '../support/rendering';

const PHONE = { width: 3000, height: 4000 };
const phonePhoto = () => photo('phone.jpg', PHONE.width, PHONE.height, { orientation: 6 });

/** The crop, as the frame describes itself to a screen reader. */
async function cropOf(frame) {
  const text = await frame.evaluate((it) => it.ariaDescribedByElements[0].textContent);
  const [width, height, x, y] = text.match(/\d+/g).map(Number);
  return { x, y, width, height };
}

/** Shrinks the frame by a corner, then moves it. Gives the crop, measured on the screen. */
async function reframe(page, section, picture) {
  const frame = section.getByRole('application');
  await expect(frame).toBeVisible();
  await section.locator('.intake-stage').scrollIntoViewIfNeeded();
  await drag(page, 'mouse', await pointIn(frame, 1, 1), [-90, -90]);
  await drag(page, 'mouse', await pointIn(frame), [50, 70]);
  const [whole, box] = [
    await section.locator('.intake-stage canvas').boundingBox(),
    await frame.boundingBox(),
  ];
  const scale = picture.width / whole.width;
  const [x, y, width] = [box.x - whole.x, box.y - whole.y, box.width].map((it) => Math.round(it * scale));
  expect(Math.min(x, y)).toBeGreaterThan(49 * scale);
  return { x, y, width, height: width };
}

test.describe('the parts', () => {
  for (const way of ['picked', 'dropped']) {
    test(`a turned 12 MP photo is ${way}, framed and stored`, async ({ page, demo, site }) => {
      const parts = demo.section('The parts');
      const file = await phonePhoto();
      expect(await sharp(file.buffer).metadata()).toMatchObject({
        width: 4000,
        height: 3000,
        orientation: 6,
      });
      const path = writeFiles(site, { [file.name]: file.buffer })(file.name);
      await parts.locator('.drop').scrollIntoViewIfNeeded();
      if (way === 'picked') await choose(page, parts.locator('input[type=file]'), path);
      else await drop(page, '.drop', { files: [path] });

      const preview = parts.getByRole('img', { name: 'phone.jpg' });
      await expectShown(preview, PHONE);

      const crop = await reframe(page, parts, PHONE);
      await parts.getByRole('button', { name: 'Upload 512' }).click();
      const { bytes, name } = await demo.stored(1);
      const meta = await sharp(bytes).metadata();
      expect([name, meta.width, meta.height, meta.orientation]).toEqual(['phone.jpg', 512, 512, undefined]);
      await expectCrop(bytes, PHONE, crop);
      await expect(parts.getByRole('status')).toHaveText('Uploaded.');
      await parts.getByRole('button', { name: 'Rotate left' }).click();
      await expect(parts.getByRole('status')).toBeEmpty();
      await expect(demo.section('On the server').getByRole('link')).toHaveText('phone.jpg');
    });
  }

  test('a photo from a real phone is stored as it was framed', async ({ page, demo }) => {
    test.skip(!hasCorpus, noCorpus);
    const parts = demo.section('The parts');
    const buffer = readCorpus('jpeg/dog_exif_extended_xmp_icc.jpg');
    await parts
      .locator('input[type=file]')
      .setInputFiles({ name: 'dog.jpg', mimeType: 'image/jpeg', buffer });
    await reframe(page, parts, (await sharp(buffer).metadata()).autoOrient);
    const { x: left, y: top, width, height } = await cropOf(parts.getByRole('application'));
    await parts.getByRole('button', { name: 'Upload 512' }).click();
    const { bytes } = await demo.stored(1);
    const expected = sharp(buffer).autoOrient().extract({ left, top, width, height }).resize(512);
    expect(psnr(await sharp(bytes).raw().toBuffer(), await expected.raw().toBuffer())).toBeGreaterThan(32);
    expect(await sharp(bytes).metadata()).not.toHaveProperty('exif');
  });

  test('bad files are refused in plain words, the frame stays, and the next pick works', async ({
    page,
    demo,
  }) => {
    const parts = demo.section('The parts');
    const input = parts.locator('input[type=file]');
    const good = await photo('good.jpg', 1200, 800);
    await input.setInputFiles(good);
    const crop = await reframe(page, parts, { width: 1200 });
    for (const [buffer, message] of [
      [(await photo('', 320, 240)).buffer, 'This picture is 320 × 240. It must be at least 400 pixels wide.'],
      [Buffer.from('Only some words.'), /not a picture/],
      [Buffer.alloc(0), /empty/],
      [good.buffer.subarray(0, good.buffer.length / 2), /cut off/],
    ]) {
      await input.setInputFiles({ ...good, name: 'bad.jpg', buffer });
      await expect(parts.locator('intake-image-preview').getByRole('alert')).toContainText(message);
    }
    await parts.getByRole('button', { name: 'Upload 512' }).click();
    await expectCrop((await demo.stored(1)).bytes, { width: 1200, height: 800 }, crop);

    await input.setInputFiles(await photo('next.jpg', 600, 900));
    await expectShown(parts.getByRole('img', { name: 'next.jpg' }), { width: 600, height: 900 });
    await expect(parts.locator('intake-image-preview').getByRole('alert')).toBeEmpty();
    await expect
      .poll(() => cropOf(parts.getByRole('application')))
      .toEqual({ x: 0, y: 150, width: 600, height: 600 });
  });
});

test('each example stands beside its code', async ({ demo }) => {
  for (const name of ['Avatar', 'Cover', 'Gallery']) {
    await expect(demo.section(name).locator('pre')).toContainText(`export class ${name}`);
  }
});

test('the page fits 320 pixels, however wide its font', async ({ page, demo }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await expect(demo.section('Avatar').getByRole('button', { name: 'Choose' })).toBeVisible();
  for (const spacing of ['normal', '0.12em', '0.3em']) {
    await page.addStyleTag({ content: `* { letter-spacing: ${spacing} !important }` });
    const overflow = await page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
    expect(overflow, spacing).toBe(0);
  }
});

test('the cover is edited from its stored picture, then replaced, by keys alone', async ({ page, demo }) => {
  const cover = demo.section('Cover');
  const frame = page.getByRole('dialog').getByRole('application');
  await cover.getByRole('button', { name: 'Edit: lake.svg' }).focus();
  await page.keyboard.press('Enter');
  await expect(frame).toBeFocused();
  await page.keyboard.press('+');
  await page.keyboard.press('Enter');
  const first = await demo.stored(1);
  expect(await sharp(first.bytes).metadata()).toMatchObject({ format: 'jpeg', width: 1600, height: 900 });

  await expect(cover.getByRole('button', { name: 'Edit: lake.jpg' })).toBeFocused();
  await page.keyboard.press('Tab');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Space')]);
  await chooser.setFiles(await phonePhoto());
  await expect(frame).toBeFocused();
  for (const key of ['Shift+ArrowLeft', 'ArrowUp', 'ArrowUp', 'ArrowRight']) await page.keyboard.press(key);
  await expect.poll(() => cropOf(frame)).toMatchObject({ x: 80, width: 2920 });
  const crop = await cropOf(frame);
  expect(crop.y).toBeLessThan(1030);
  await page.keyboard.press('Enter');
  const { bytes, size } = await demo.stored(2);
  await expectCrop(bytes, PHONE, crop);
  expect(size).toBeLessThanOrEqual(400_000);
});

test('the gallery is filled, reordered and edited with a mouse', async ({ page, demo }) => {
  const gallery = demo.section('Gallery');
  const pictures = gallery.locator('intake-image-preview [role=img]');
  const names = () => pictures.evaluateAll((all) => all.map((it) => it.ariaLabel));
  await page.getByLabel('Transport').selectOption('tus');
  const files = await Promise.all(['a.jpg', 'b.jpg', 'c.jpg'].map((name) => photo(name, 1200, 800)));
  await choose(page, gallery.getByRole('button', { name: 'Add pictures' }), files);
  await expect(gallery.getByRole('img', { name: 'Uploaded' })).toHaveCount(3);
  await expect(demo.section('On the server').getByRole('link')).toHaveCount(3);

  const [from, to] = [await pointIn(pictures.first()), await pointIn(pictures.last())];
  await drag(page, 'mouse', from, [to[0] - from[0], to[1] - from[1]]);
  await expect(page.locator('.cdk-drag-preview')).toHaveCount(0);
  await expect.poll(names).toEqual(['b.jpg', 'c.jpg', 'a.jpg']);

  await gallery.getByRole('button', { name: 'Edit: c.jpg' }).click();
  await page.getByRole('button', { name: '1:1' }).click();
  await page.getByRole('button', { name: 'Rotate right' }).click();
  const framed = await screenOf(page.getByRole('dialog').getByRole('application'));
  await page.getByRole('button', { name: 'Done' }).click();
  const { name, bytes } = await demo.stored(4);
  expect(name).toBe('c.jpg');
  await expectSame(framed, bytes);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test('the avatar is sent at once, then pinched and panned', async ({ page, demo }) => {
    const avatar = demo.section('Avatar');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      avatar.getByRole('button', { name: 'Take a photo' }).tap(),
    ]);
    expect(await chooser.element().getAttribute('capture')).toBe('user');
    await chooser.setFiles(await phonePhoto());
    expect(await sharp((await demo.stored(1)).bytes).metadata()).toMatchObject({ width: 512, height: 512 });

    await avatar.getByRole('button', { name: 'Edit' }).tap();
    const frame = page.getByRole('application');
    await expect(frame).toBeVisible();
    await pinch(page, await pointIn(frame), 2);
    await expect.poll(() => cropOf(frame)).toMatchObject({ x: 750, width: 1500 });
    await drag(page, 'touch', await pointIn(frame), [60, 0]);
    await expect.poll(async () => (await cropOf(frame)).x).toBeLessThan(500);
    const crop = await cropOf(frame);
    await page.getByRole('button', { name: 'Done' }).tap();
    await expectCrop((await demo.stored(2)).bytes, PHONE, crop);
  });

  test('a long press reorders the gallery', async ({ page, demo }) => {
    const gallery = demo.section('Gallery');
    const pictures = gallery.locator('intake-image-preview [role=img]');
    const files = await Promise.all(['a.jpg', 'b.jpg'].map((name) => photo(name, 600, 900)));
    await gallery.locator('input').setInputFiles(files);
    await expect(gallery.getByRole('img', { name: 'Uploaded' })).toHaveCount(2);
    await pictures.first().scrollIntoViewIfNeeded();
    const [from, to] = [await pointIn(pictures.first()), await pointIn(pictures.last())];
    const finger = await press(page, 'touch', from);
    // The page's timers fire in order, so this one follows that of the long press however slow the machine is.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));
    await finger.move([to[0] - from[0], 0]);
    await finger.release();
    await expect(page.locator('.cdk-drag-preview')).toHaveCount(0);
    await expect(pictures.first()).toHaveAttribute('aria-label', 'b.jpg');
  });
});
