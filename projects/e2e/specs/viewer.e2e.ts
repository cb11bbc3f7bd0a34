import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from '../support/accessible';
import { expectNear } from '../support/cropper';
import { expectShown, photo } from '../support/editing';
import { drag, pinch, pointIn } from '../support/gestures';
import { expect, test } from '../support/modals';

test.use({ hasTouch: true, viewport: { width: 800, height: 600 } });

for (const [dir, onward, back, swipe] of [
  ['ltr', 'ArrowRight', 'ArrowLeft', -120],
  ['rtl', 'ArrowLeft', 'ArrowRight', 120],
]) {
  test(`keys, buttons and swipes go from picture to picture, ${dir}`, async ({ page, modals }) => {
    await modals.open();
    await page.evaluate((dir) => (document.dir = dir), dir);
    await modals.view();
    const title = modals.dialog.getByRole('heading');
    await expectShown(page.getByRole('img', { name: 'The harbour at dawn' }), { width: 1200, height: 800 });
    await expectAccessible(page, 'viewer');
    await page.keyboard.press(onward);
    await expect(modals.dialog.locator('[aria-live]')).toHaveText('b.jpg, 2 of 3');
    await drag(page, 'touch', [400, 300], [swipe, 10]);
    await expect(title).toHaveText('c.jpg');
    await expect(modals.button('Next picture')).toBeDisabled();
    await page.keyboard.press(back);
    await modals.button('Previous picture').click();
    await expect(title).toHaveText('a.jpg');
    await page.keyboard.press('Escape');
    await expect(page.locator('#view')).toBeFocused();
  });
}

test('zooms by key, button, wheel and pinch, pans, and brings sharper pixels', async ({ page, modals }) => {
  await modals.open();
  await modals.view();
  const canvas = modals.dialog.locator('canvas');
  const whole = await canvas.boundingBox();
  const zoom = async () => (await canvas.boundingBox()).width / whole.width;
  expect(await canvas.evaluate((it) => it.width)).toBeLessThan(820);
  await page.keyboard.press('+');
  await modals.button('Zoom in').click();
  expect(await zoom()).toBeCloseTo(2.25);
  await expect(canvas).toHaveAttribute('width', '1200');

  const before = await canvas.boundingBox();
  await drag(page, 'mouse', [400, 300], [90, -30]);
  await page.keyboard.press('ArrowRight');
  expectNear(await canvas.boundingBox(), { x: before.x + 30, y: before.y - 30 });
  await page.keyboard.press('0');
  await pinch(page, await pointIn(canvas), 2);
  expect(await zoom()).toBeCloseTo(2, 1);
  await page.mouse.move(400, 300);
  await page.mouse.wheel(0, 120);
  await expect.poll(zoom).toBeLessThan(1.9);
  await expect(modals.dialog.getByRole('heading')).toHaveText('a.jpg');
});

test('shows a URL with no CORS, downloads, and retries what failed', async ({ page, modals, site }) => {
  await modals.open();
  const { buffer } = await photo('a.jpg', 1200, 800);
  const own = `${site.url}/scratch/late.jpg`;
  await page.route('http://localhost:*/private.jpg', (route) =>
    route.request().resourceType() === 'fetch'
      ? route.abort()
      : route.fulfill({ body: buffer, contentType: 'image/jpeg' }),
  );
  await page.evaluate(
    ([own, other]) =>
      app.pictures.set([
        { id: 1, name: 'Grüner Baum.jpg', load: async () => own },
        { id: 2, name: 'Other', load: async () => other },
        { id: 3, name: 'Slow', load: () => new Promise(() => undefined) },
      ]),
    [own, `http://localhost:${new URL(site.url).port}/private.jpg`],
  );
  await modals.view();
  await expect(page.getByRole('alert')).toHaveText('This picture cannot be shown.');
  await expectAccessible(page, 'viewer-failed');
  writeFileSync(join(site.scratch, 'late.jpg'), buffer);
  await modals.button('Try again').press('Enter');
  await expect(page.getByRole('img', { name: 'Grüner Baum.jpg' })).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), modals.button('Download').click()]);
  expect(readFileSync(await download.path()).equals(buffer)).toBe(true);
  expect(download.suggestedFilename()).toMatch(/Baum\.jpg$/);

  await page.keyboard.press('PageDown');
  await expect(page.getByRole('img', { name: 'Other' })).toBeVisible();
  await page.evaluate(() => (window.open = (url) => (window.opened = url)));
  await modals.button('Download').click();
  await expect.poll(() => page.evaluate(() => window.opened)).toMatch(/private\.jpg$/);
  await page.keyboard.press('End');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expectAccessible(page, 'viewer-loading');
});
