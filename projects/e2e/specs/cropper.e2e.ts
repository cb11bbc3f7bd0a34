import sharp from 'sharp';
import { INNER, SIZE, expect, expectNear, test } from '../support/cropper';
import { expectShown, fileIn, photo, screenOf, setSignals, watchSpeech } from '../support/editing';
import { drag, pointIn, press } from '../support/gestures';
import { distance, pixelsOf } from '../support/pictures';

const inner = { edit: { crop: INNER } };
const plain = { flipX: false, flipY: false, rotate: 0 };

test('the frame is the first tab stop, and keys do all that a pointer can', async ({ page, cropper }) => {
  await cropper.open(inner);
  await page.keyboard.press('Tab');
  await expect(cropper.frame).toBeFocused();
  for (const [key, edit] of [
    ['ArrowRight', { crop: { ...INNER, x: 324 } }],
    ['ArrowUp', { crop: { ...INNER, y: 176 } }],
    ['Alt+ArrowLeft', { crop: { ...INNER, x: 297 } }],
    ['Shift+ArrowRight', { crop: { ...INNER, x: 288, width: 624 } }],
    ['Shift+ArrowUp', { crop: { ...INNER, y: 212, height: 376 } }],
    ['+', { crop: { width: 500, height: 333 } }],
    ['-', { crop: { width: 720, height: 480 } }],
    ['r', { rotate: 90 }],
    ['Shift+R', { rotate: 270 }],
    [']', { rotate: 1 }],
    ['[', { rotate: -1 }],
  ]) {
    await page.keyboard.press(key);
    expect(await cropper.edit(), key).toMatchObject(edit);
    await page.keyboard.press('ControlOrMeta+z');
    expect(await cropper.edit()).toEqual({ ...plain, crop: INNER });
    await page.keyboard.press('ControlOrMeta+Shift+z');
    expect(await cropper.edit(), key).toMatchObject(edit);
    await setSignals(page, inner);
  }
});

test('a run of changes is spoken once', async ({ page, cropper }) => {
  await page.clock.install();
  await cropper.open(inner);
  await watchSpeech(page);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  for (let count = 0; count < 3; count++) await cropper.frame.press('ArrowRight');
  await page.clock.resume();
  await expect
    .poll(() => page.evaluate(() => spoken))
    .toEqual(['600 by 400 pixels, 372 from the left, 200 from the top.']);
});

test('single clicks move and resize the frame', async ({ cropper }) => {
  await cropper.open(inner);
  await cropper.tool('Move and resize').click();
  for (const [name, change] of [
    ['Move left', { x: 276 }],
    ['Move right', { x: 300 }],
    ['Move down', { y: 224 }],
    ['Move up', { y: 200 }],
    ['Wider', { width: 624 }],
    ['Narrower', { width: 600 }],
    ['Taller', { height: 424 }],
    ['Shorter', { height: 400 }],
    ['Zoom in', { width: 500 }],
    ['Zoom out', { width: 600 }],
  ]) {
    await cropper.tool(name).click();
    expect(await cropper.crop(), name).toMatchObject(change);
  }
});

test('turns and flips act on what is seen, and the file is what is framed', async ({ cropper }) => {
  await cropper.open({
    output: { type: 'image/png' },
    edit: { rotate: 10, crop: { ...INNER, x: 250, y: 330 } },
  });
  for (const [name, from] of [
    ['Rotate right', (u, v) => [v, 1 - u]],
    ['Flip horizontally', (u, v) => [1 - u, v]],
    ['Flip vertically', (u, v) => [u, 1 - v]],
    ['Rotate left', (u, v) => [1 - v, u]],
  ]) {
    const before = await screenOf(cropper.frame);
    await cropper.tool(name).click();
    const after = await screenOf(cropper.frame);
    for (const [u, v] of [
      [0.15, 0.2],
      [0.8, 0.3],
    ]) {
      const [x, y] = from(u, v);
      const expected = before.at(x * before.width, y * before.height).slice(0, 2);
      expect(distance(after.at(u * after.width, v * after.height), expected), name).toBeLessThanOrEqual(5);
    }
    await cropper.expectResultIsFramed();
  }
});

test('straightening leaves no empty corner, and is one step however long it is held', async ({
  page,
  cropper,
}) => {
  await cropper.open({ output: { type: 'image/png' } });
  const slider = page.getByRole('slider', { name: 'Straighten' });
  const thumb = await press(page, 'mouse', await pointIn(slider));
  await thumb.move([40, 0]);
  await expect(page.locator('[data-angle]')).not.toHaveAttribute('data-angle', '0');
  expect((await cropper.edit()).rotate).toBe(0);
  await thumb.move([400, 0]);
  await thumb.release();
  expect((await cropper.edit()).rotate).toBe(45);
  await cropper.tool('Undo').click();
  await expect(cropper.tool('Undo')).toBeDisabled();
  await expect(slider).toHaveValue('0');

  for (const angle of ['-45', '7.5']) {
    await slider.fill(angle);
    await drag(page, 'mouse', await pointIn(cropper.frame), [200, 150]);
    await drag(page, 'mouse', await pointIn(cropper.handle(-1, -1)), [-100, -100]);
    const { at, width, height } = await pixelsOf(await cropper.result());
    const corners = [at(0, 0), at(width - 1, 0), at(0, height - 1), at(width - 1, height - 1)];
    expect(corners.map((pixel) => pixel[3])).toEqual([255, 255, 255, 255]);
    await cropper.expectResultIsFramed();
  }
});

test('a choice of ratios, undo, redo and reset', async ({ page, cropper }) => {
  await cropper.open({ aspectRatios: [null, 1, 16 / 9] });
  const first = { ...plain, crop: { x: 0, y: 0, ...SIZE } };
  await expect(cropper.tool('Free')).toHaveAttribute('aria-pressed', 'true');
  await cropper.tool('16:9').click();
  expect(await cropper.crop()).toMatchObject({ width: 1200, height: 675 });
  await cropper.tool('1:1').click();
  await cropper.tool('Flip horizontally').click();
  const edited = await cropper.edit();
  await cropper.tool('Reset').click();
  expect(await cropper.edit()).toEqual(first);
  await cropper.tool('Undo').click();
  expect(await cropper.edit()).toEqual(edited);
  await expect(cropper.tool('1:1')).toHaveAttribute('aria-pressed', 'true');
  await cropper.tool('Redo').click();
  expect(await cropper.edit()).toEqual(first);
  await expect(cropper.tool('Redo')).toBeDisabled();
  for (const key of ['r', 'ControlOrMeta+z']) await page.keyboard.press(key);
  expect(await cropper.edit()).toEqual(edited);
});

test('a stored first edit keeps a free shape free', async ({ cropper }) => {
  await cropper.open({ aspectRatios: [null, 1.5], edit: { crop: { x: 0, y: 0, ...SIZE } } });
  await expect(cropper.tool('Free')).toHaveAttribute('aria-pressed', 'true');
});

test('a stored edit gives the same file in a new page, and belongs to its picture', async ({
  page,
  cropper,
}) => {
  await cropper.open({ aspectRatio: 1 });
  for (const key of ['r', ']', ']', '+', 'ArrowUp']) await cropper.frame.press(key);
  await cropper.tool('Flip vertically').click();
  const [edit, file] = [await cropper.edit(), await cropper.result()];
  await cropper.open({ aspectRatio: 1, edit });
  expect(await cropper.edit()).toEqual(edit);
  expect((await cropper.result()).equals(file)).toBe(true);
  await expect(page.getByRole('slider')).toHaveValue('-2');

  await cropper.load(await photo('b.jpg', 600, 900));
  await expect.poll(cropper.edit).toEqual({ ...plain, crop: { x: 0, y: 150, width: 600, height: 600 } });
  await setSignals(page, { edit: { rotate: 'x', crop: { x: 5000, y: -9, width: 200, height: 200 } } });
  await expect.poll(cropper.edit).toEqual({ ...plain, crop: { x: 400, y: 0, width: 200, height: 200 } });
  await setSignals(page, { edit: null });
  await expect.poll(cropper.crop).toMatchObject({ y: 150, width: 600 });
});

test('follows new ratios, rules and output', async ({ page, cropper }) => {
  await cropper.open({ ...inner, output: { width: 300 } });
  const output = page.locator('output');
  await expect(output).toHaveText('300×200');
  await setSignals(page, { aspectRatio: 1 });
  await expect(output).toHaveText('300×300');
  await setSignals(page, { rules: { minWidth: 700 }, output: null });
  await expect(output).toHaveText('700×700');
  await setSignals(page, { rules: { minWidth: 900 } });
  await expect(page.getByRole('alert')).toHaveText(
    'This picture is 1200 × 800. It must be at least 900 pixels high.',
  );
  await expect(cropper.frame).toBeHidden();
  await setSignals(page, { rules: null, output: { width: 50 } });
  await expect(output).toHaveText('50×50');
  await expect(page.getByRole('alert')).toBeEmpty();
  expect(await page.evaluate(() => app.failures.map(({ code }) => code))).toEqual(['rules-violated']);
});

test('a circle is only a look, until the output asks for one', async ({ page, cropper }) => {
  await cropper.open({ shape: 'circle' });
  expect((await pixelsOf(await cropper.result())).at(0, 0)[3]).toBe(255);
  await setSignals(page, { output: { shape: 'circle' } });
  const { at, width, height } = await pixelsOf(await cropper.result());
  expect([width, height, at(0, 0)[3], at(400, 400)[3]]).toEqual([800, 800, 0, 255]);
});

test("an app's own toolbar takes the place of the default one", async ({ page, cropper }) => {
  await cropper.open({ toolbar: false });
  await expect(page.getByRole('button')).toHaveText(['Turn', 'Back']);
  await expect(cropper.tool('Back')).toBeDisabled();
  await cropper.tool('Turn').click();
  await expect(page.locator('output')).toHaveText('800×1200');
  await cropper.tool('Back').click();
  await expect(page.locator('output')).toHaveText('1200×800');
});

test('zooming in brings sharper pixels, and the live preview follows', async ({ page, cropper }) => {
  await cropper.open({ mode: 'pan', aspectRatio: 1.5 });
  const held = () => cropper.picture.evaluate((canvas) => canvas.width);
  expect(await held()).toBeLessThan(700);
  await setSignals(page, { edit: { crop: { x: 30, y: 500, width: 300, height: 200 } } });
  await expect.poll(held).toBe(1200);
  await expectShown(page.locator('intake-crop-preview'), SIZE, await cropper.crop());
});

test('a large picture that a small one overtakes never shows', async ({ page, cropper }) => {
  await cropper.open();
  await expect(page.locator('output')).toHaveText('1200×800');
  await page.evaluate(() => (hold(), (jobs.length = 0)));
  await cropper.load(await photo('large.jpg', 2000, 1000));
  await page.waitForFunction(() => jobs.length);
  await cropper.load(await photo('small.jpg', 600, 900));
  await page.evaluate(() => release());
  await expect(page.locator('output')).toHaveText('600×900');
  expect(await page.evaluate(() => app.results.map(({ file }) => file.name))).toEqual(['a.jpg', 'small.jpg']);
});

test('smartcrop loads on need and finds the subject, and a hook can stand in', async ({ page, cropper }) => {
  const scripts = [];
  page.on('response', (response) => /^http.*\.js$/.test(response.url()) && scripts.push(response.text()));
  // A name that only smartcrop's own code holds.
  const copies = async () =>
    (await Promise.all(scripts)).filter((text) => text.includes('skinBrightnessMin')).length;
  await cropper.open({ aspectRatio: 1 });
  expect(await copies()).toBe(0);
  const subject = '<circle cx="1030" cy="200" r="120" fill="#e0a080" stroke="red" stroke-width="20"/>';
  const svg = `<svg width="1200" height="400"><rect width="1200" height="400" fill="#888"/>${subject}</svg>`;
  const file = {
    name: 'b.png',
    mimeType: 'image/png',
    buffer: await sharp(Buffer.from(svg)).png().toBuffer(),
  };
  await page.evaluate(() => app.suggestCrop.set(app.smartCrop));
  await cropper.load(file);
  await expect.poll(async () => (await cropper.crop())?.height).toBe(400);
  expect((await cropper.crop()).x).toBeGreaterThan(700);
  expect(await copies()).toBe(1);

  await page.evaluate(() =>
    app.suggestCrop.set(async ({ width }) => ({ x: width / 4, y: 10, width: width / 8, height: width / 8 })),
  );
  await cropper.load(file);
  await expect.poll(async () => (await cropper.crop())?.width).toBe(150);
  expectNear(await cropper.crop(), { x: 300, y: 23 });

  await page.evaluate(() => app.suggestCrop.set(() => Promise.reject(new Error('No model'))));
  await setSignals(page, { source: await fileIn(page, file) });
  await expect.poll(cropper.crop).toEqual({ x: 400, y: 0, width: 400, height: 400 });
});
