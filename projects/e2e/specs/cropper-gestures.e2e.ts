import { INNER, SIZE, expect, expectNear, test } from '../support/cropper';
import { expectShown, setSignals } from '../support/editing';
import { drag, nextFrame, pinch, pointIn, press } from '../support/gestures';

const inner = { edit: { crop: INNER } };

/** Where a point of the screen lies in the picture, in the picture's pixels. */
async function pictureAt(cropper, [x, y]) {
  const box = await cropper.picture.boundingBox();
  return { x: ((x - box.x) / box.width) * SIZE.width, y: ((y - box.y) / box.height) * SIZE.height };
}

test.use({ hasTouch: true });

for (const kind of ['mouse', 'pen', 'touch']) {
  test(`a ${kind} moves the frame, and each of its 8 handles`, async ({ page, cropper }) => {
    await cropper.open(inner);
    const scale = await cropper.scale();
    const [dx, dy] = [32 / scale, 24 / scale];
    for (const x of [-1, 0, 1]) {
      for (const y of [-1, 0, 1]) {
        const moves = !x && !y;
        await drag(page, kind, await pointIn(moves ? cropper.frame : cropper.handle(x, y)), [32, 24]);
        expectNear(await cropper.crop(), {
          x: INNER.x + (moves || x < 0 ? dx : 0),
          y: INNER.y + (moves || y < 0 ? dy : 0),
          width: INNER.width + x * dx,
          height: INNER.height + y * dy,
        });
        await setSignals(page, inner);
      }
    }
  });

  test(`a ${kind} pans the picture under a frame that stays`, async ({ page, cropper }) => {
    await cropper.open({ ...inner, mode: 'pan', aspectRatio: 1.5 });
    await expect(cropper.handle(1, 1)).toBeHidden();
    const [box, scale] = [await cropper.frame.boundingBox(), await cropper.scale()];
    await drag(page, kind, await pointIn(cropper.frame), [40, -20]);
    expectNear(await cropper.crop(), { ...INNER, x: INNER.x - 40 / scale, y: INNER.y + 20 / scale });
    await drag(page, kind, await pointIn(cropper.frame), [500, 0]);
    expect((await cropper.crop()).x).toBe(0);
    expectNear(await cropper.frame.boundingBox(), box, 0.1);
    await cropper.expectResultIsFramed();
  });
}

for (const mode of ['frame', 'pan']) {
  test(`the wheel and a pinch zoom about the pointer in ${mode} mode`, async ({ page, cropper }) => {
    await cropper.open({ mode, aspectRatio: 1 });
    const point = await pointIn(cropper.frame, 0.3, 0.7);
    const spot = await pictureAt(cropper, point);
    await page.mouse.move(...point);
    await page.mouse.wheel(0, -120);
    await expect.poll(async () => (await cropper.crop()).width).toBeLessThan(700);
    expectNear(await pictureAt(cropper, point), spot, 4);

    const { width } = await cropper.crop();
    await pinch(page, point, 2);
    expectNear(await cropper.crop(), { width: width / 2, height: width / 2 });
    expectNear(await pictureAt(cropper, point), spot, 4);
    await cropper.expectResultIsFramed();
    await pinch(page, point, 0.2);
    expect(await cropper.crop()).toMatchObject({ y: 0, width: 800, height: 800 });
  });
}

test('a drag beside the frame moves the picture as far as it goes, never the frame', async ({
  page,
  cropper,
}) => {
  await cropper.open(inner);
  await drag(page, 'mouse', await pointIn(cropper.picture, 0.1, 0.5), [40, 20]);
  expect(await cropper.crop()).toEqual(INNER);

  await pinch(page, await pointIn(cropper.frame), 2);
  const [frame, picture] = [await cropper.frame.boundingBox(), await cropper.picture.boundingBox()];
  await drag(page, 'mouse', await pointIn(cropper.frame, -0.2, 0.5), [40, 20]);
  expectNear(await cropper.picture.boundingBox(), { x: picture.x + 40, y: picture.y + 20 });
  expectNear(await cropper.frame.boundingBox(), frame);
  await drag(page, 'mouse', await pointIn(cropper.frame, -0.2, 0.5), [600, 0]);
  expectNear(await cropper.frame.boundingBox(), frame);
});

test('a whole edge resizes, and the middle of a tiny frame moves it', async ({ page, cropper }) => {
  await cropper.open(inner);
  const scale = await cropper.scale();
  await drag(page, 'mouse', await pointIn(cropper.frame, 0.25, 1), [20, 20]);
  expectNear(await cropper.crop(), { ...INNER, height: 400 + 20 / scale });
  const tiny = { x: 300, y: 200, width: 50, height: 50 };
  await setSignals(page, { edit: { crop: tiny } });
  await drag(page, 'mouse', await pointIn(cropper.frame), [20, 0]);
  expectNear(await cropper.crop(), { ...tiny, x: 300 + 20 / scale });
});

test('no drag or zoom passes the rules or the picture', async ({ page, cropper }) => {
  await cropper.open({ ...inner, rules: { minWidth: 400, minHeight: 300, maxWidth: 800 } });
  await drag(page, 'mouse', await pointIn(cropper.handle(1, 1)), [-300, -200]);
  expect(await cropper.crop()).toEqual({ x: 300, y: 200, width: 400, height: 300 });
  await pinch(page, await pointIn(cropper.frame), 3);
  expect(await cropper.crop()).toMatchObject({ width: 400, height: 300 });
  await drag(page, 'mouse', await pointIn(cropper.handle(1, 1)), [600, 400]);
  expect(await cropper.crop()).toEqual({ x: 300, y: 200, width: 800, height: 600 });
});

test('a drag shows the grid and the live preview, and only its end does any work', async ({
  page,
  cropper,
}) => {
  await cropper.open(inner, { name: 'cropper-eager', zone: true });
  await expect(page.locator('output')).toHaveText('600×400');
  const grid = () => page.locator('.intake-window').evaluate((it) => getComputedStyle(it, '::after').opacity);
  const counts = () => page.evaluate(() => [app.checks, jobs.length, app.results.length]);
  const scale = await cropper.scale();
  await nextFrame(page);
  const before = await counts();

  // An idle pointer first.
  await page.mouse.move(...(await pointIn(cropper.picture, 0.1, 0.1)));
  await page.mouse.move(...(await pointIn(cropper.handle(1, 1))), { steps: 10 });
  expect(await grid()).toBe('0');
  const mouse = await press(page, 'mouse', await pointIn(cropper.handle(1, 1)));
  await mouse.move([-200 * scale, 100 * scale]);
  await expect.poll(grid).toBe('1');
  await expectShown(page.locator('intake-crop-preview'), SIZE, { ...INNER, width: 400, height: 500 });
  expect(await counts()).toEqual(before);

  await mouse.release();
  await expect(page.locator('output')).toHaveText('400×500');
  expect((await counts()).slice(1)).toEqual([before[1] + 1, before[2] + 1]);
});

test('Escape cancels a drag', async ({ page, cropper }) => {
  await cropper.open(inner);
  const box = await cropper.frame.boundingBox();
  const mouse = await press(page, 'mouse', await pointIn(cropper.frame));
  await mouse.move([40, 40]);
  await page.keyboard.press('Escape');
  await mouse.move([10, 10]);
  await mouse.release();
  expect([await cropper.crop(), await cropper.frame.boundingBox()]).toEqual([INNER, box]);
  await expect(cropper.tool('Undo')).toBeDisabled();
});

for (const [title, signals] of [
  ['under scale(.5)', { style: 'width: 640px; transform: scale(.5)' }],
  ['under CSS zoom', { style: 'width: 640px; zoom: 1.25' }],
  ['right to left', { dir: 'rtl' }],
]) {
  test(`the frame follows the pointer ${title}, and the output is what is framed`, async ({
    page,
    cropper,
  }) => {
    await cropper.open({ ...inner, ...signals });
    const box = await cropper.frame.boundingBox();
    await drag(page, 'mouse', await pointIn(cropper.frame), [24, -12]);
    await drag(page, 'mouse', await pointIn(cropper.frame, 1, 1), [16, 20]);
    const expected = { x: box.x + 24, y: box.y - 12, width: box.width + 16, height: box.height + 20 };
    expectNear(await cropper.frame.boundingBox(), expected, 1);
    await cropper.expectResultIsFramed();
    await page.keyboard.press('ArrowRight');
    expect((await cropper.frame.boundingBox()).x).toBeGreaterThan(expected.x + 2);
  });
}

test('loaded hidden, scaled in and resized, it frames the same pixels', async ({ page, cropper }) => {
  await cropper.open({ ...inner, style: 'display: none' });
  expect(await cropper.crop()).toEqual(INNER);
  await setSignals(page, { style: 'transform: scale(.1)' });
  await setSignals(page, { style: 'transition: transform .2s' });
  await expectShown(cropper.frame, SIZE, INNER);
  for (const width of [320, 900]) {
    await page.setViewportSize({ width, height: 600 });
    await nextFrame(page);
    await nextFrame(page);
    await expectShown(cropper.frame, SIZE, INNER);
    const stage = await page.locator('.intake-stage').boundingBox();
    expectNear(await pointIn(cropper.frame), [stage.x + stage.width / 2, stage.y + stage.height / 2]);
  }
  expect(await cropper.crop()).toEqual(INNER);
  await expect.poll(() => page.evaluate(() => app.results.length)).toBe(1);
});

test('a touch beside the picture scrolls the page, and one on it does not', async ({ page, cropper }) => {
  await cropper.open({ ...inner, style: 'width: 900px; margin-bottom: 2000px' });
  await drag(page, 'touch', await pointIn(cropper.frame), [0, -60]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const crop = await cropper.crop();
  await drag(page, 'touch', await pointIn(page.locator('.intake-stage'), 0.05, 0.8), [0, -120]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await cropper.crop()).toEqual(crop);
});

test('the wheel scrolls the page when there is nothing left to zoom out', async ({ page, cropper }) => {
  await cropper.open({ style: 'margin-bottom: 2000px' });
  await page.mouse.move(...(await pointIn(cropper.frame)));
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
});
