import sharp from 'sharp';
import { expectAccessible } from '../support/accessible';
import { INNER, expect, expectNear, test } from '../support/cropper';
import { photo, screenOf, setSignals } from '../support/editing';
import { drag, pointIn } from '../support/gestures';
import { distance, pixelsOf } from '../support/pictures';

// The same steps as in docs/cropping.md.
async function replay(original, { flipX, flipY, rotate, crop }, background) {
  const quarters = Math.round(rotate / 90) * 90;
  const pass = async (step) => {
    const { data, info } = await step.raw().toBuffer({ resolveWithObject: true });
    return { ...info, next: sharp(data, { raw: info }) };
  };
  const turned = await pass(sharp(original).autoOrient().flop(flipX).flip(flipY).rotate(quarters));
  const { width, height, next } = await pass(turned.next.rotate(rotate - quarters, { background }));
  const [left, top] = [Math.max(0, -crop.x), Math.max(0, -crop.y)];
  const right = Math.max(0, crop.x + crop.width - width);
  const bottom = Math.max(0, crop.y + crop.height - height);
  const padded = await pass(next.extend({ left, top, right, bottom, background }));
  return padded.next
    .extract({ left: crop.x + left, top: crop.y + top, width: crop.width, height: crop.height })
    .flatten({ background });
}

test('a frame beyond the picture has the background on the stage, in the file and on a server', async ({
  page,
  cropper,
}) => {
  const file = await photo('logo.jpg', 400, 100);
  await cropper.open({ allowOverflow: true, aspectRatio: 1 }, { file });
  expect(await cropper.crop()).toEqual({ x: 0, y: -150, width: 400, height: 400, overflow: true });
  expect((await pixelsOf(await cropper.result())).at(200, 30)).toEqual([255, 255, 255, 255]);
  await cropper.expectResultIsFramed();

  await setSignals(page, { output: { background: '#0a6', type: 'image/png' } });
  await drag(page, 'mouse', await pointIn(cropper.frame), [20, 12]);
  await cropper.expectResultIsFramed();
  expect((await screenOf(page.locator('intake-crop-preview'))).at(48, 8).slice(0, 3)).toEqual([0, 170, 102]);
  for (const keys of [[], ['r', '-'], [...']]]]]]]', '+', '+']]) {
    for (const key of keys) await cropper.frame.press(key);
    const ours = await pixelsOf(await cropper.result());
    const replayed = await replay(file.buffer, await cropper.edit(), '#0a6');
    const theirs = await pixelsOf(await replayed.png().toBuffer());
    let unlike = 0;
    for (let y = 0; y < ours.height; y++) {
      for (let x = 0; x < ours.width; x++)
        unlike += distance(ours.at(x, y), theirs.at(x, y).slice(0, 3)) > 12;
    }
    // Only along the 1000 pixels of a tilted picture's edge, which libvips puts up to a pixel off.
    expect(unlike, keys.join()).toBeLessThanOrEqual(keys.includes(']') ? 2000 : 0);
  }
  await setSignals(page, { edit: null, output: { type: 'image/png' } });
  expect((await pixelsOf(await cropper.result())).at(200, 30)[3]).toBe(0);
});

test("the app's guide follows the frame and takes no pointer, and its tools edit", async ({
  page,
  cropper,
}) => {
  await cropper.open({ extras: true, edit: { crop: INNER } });
  await drag(page, 'mouse', await pointIn(cropper.frame), [20, 0]);
  await drag(page, 'mouse', await pointIn(cropper.handle(1, 1)), [-120, 20]);
  const { x, width } = await cropper.crop();
  expect(x).toBeGreaterThan(INNER.x);
  expectNear(await page.locator('#guide').boundingBox(), await cropper.frame.boundingBox(), 0.1);
  await expect(page.locator('#guide')).toHaveAttribute('data-width', String(width));
  await cropper.tool('Upside down').click();
  expect((await cropper.edit()).rotate).toBe(180);
  await expectAccessible(page, 'guide');
});

test('a disabled cropper takes no pointer, key or tool', async ({ page, cropper }) => {
  await cropper.open({ extras: true, disabled: true, edit: { crop: INNER } });
  await drag(page, 'mouse', await pointIn(cropper.frame), [30, 30]);
  await page.mouse.wheel(0, -120);
  await cropper.frame.press('r');
  await expect(page.locator('intake-image-cropper :is(button, input):enabled')).toHaveCount(0);
  await expectAccessible(page, 'disabled');
  expect(await cropper.edit()).toMatchObject({ rotate: 0, crop: INNER });
  await setSignals(page, { disabled: false });
  await cropper.frame.press('r');
  expect((await cropper.edit()).rotate).toBe(90);
});

test('the slider neither submits a form around it, nor is reset by it', async ({ page, cropper }) => {
  await cropper.open();
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<form onsubmit="window.sent = true; return false"><button>Go',
    );
    document.forms[0].append(document.querySelector('#around'));
  });
  await page.getByRole('slider').fill('3');
  await page.getByRole('slider').press('Enter');
  expect(await page.evaluate(() => (document.forms[0].reset(), window.sent))).toBeUndefined();
  await expect(page.getByRole('slider')).toHaveValue('3');
});

test('the result has the exact ratio, although the frame is in whole pixels', async ({ page, cropper }) => {
  await cropper.open(
    { aspectRatio: 16 / 9, output: { width: 1600 } },
    { file: await photo('a.jpg', 1000, 750) },
  );
  await expect(page.locator('output')).toHaveText('1600×900');
});
