import { AxeBuilder } from '@axe-core/playwright';
import sharp from 'sharp';
import { watchCamera, withFakeCamera } from '../support/camera';
import { setSignal } from '../support/picking';
import { expect, test } from '../support/test';

test.use(withFakeCamera);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const lights = (page) => expect.poll(() => page.evaluate(() => tracks.map((track) => track.readyState)));
const live = (page) => expect(page.getByRole('status')).toHaveText('The camera is on.');

/** The colours left and right of a picture's middle. */
async function sides(picture) {
  const { data, info } = await sharp(picture).raw().toBuffer({ resolveWithObject: true });
  return [0.4, 0.6].map((share) => {
    const at = ((info.height >> 1) * info.width + Math.round(info.width * share)) * info.channels;
    return data[at] > data[at + 2] + 100 ? 'red' : data[at + 2] > data[at] + 100 ? 'blue' : 'neither';
  });
}

test.beforeEach(({ page }) => page.addInitScript(watchCamera));

for (const zone of [true, false]) {
  test(`mirrors the preview and not the photo, by keyboard, ${zone ? 'with zone.js' : 'zoneless'}`, async ({
    page,
    context,
    openCase,
  }) => {
    await context.grantPermissions(['camera']);
    await openCase('camera', { zone });
    const shown = async () => sides(await page.locator('.intake-stage').screenshot());
    await page.press('#open', 'Enter');
    await live(page);
    expect(await shown()).toEqual(['blue', 'red']);

    await page.keyboard.press('Enter');
    await expect(button(page, 'Use photo')).toBeFocused();
    expect(await shown()).toEqual(['red', 'blue']);
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Take photo')).toBeFocused();
    await page.keyboard.press('Space');
    await expect(button(page, 'Use photo')).toBeFocused();
    await page.keyboard.press('Enter');

    await expect(page.locator('#open')).toBeFocused();
    await lights(page).toEqual(['ended']);
    const photo = Buffer.from(
      await page.evaluate(async () => [...new Uint8Array(await app.results[0].arrayBuffer())]),
    );
    expect(await sharp(photo).metadata()).toMatchObject({ format: 'jpeg', width: 1600, height: 1200 });
    expect(await sides(photo)).toEqual(['red', 'blue']);
  });
}

test('the light goes off on every way of closing', async ({ page, context, openCase }) => {
  await context.grantPermissions(['camera']);
  await openCase('camera');
  const ways = [
    () => button(page, 'Cancel').click(),
    () => page.keyboard.press('Escape'),
    () => page.evaluate(() => document.querySelector('dialog').close()),
    () => page.evaluate(() => app.controller.abort()),
    () => setSignal(page, 'shown', false).then(() => setSignal(page, 'shown', true)),
  ];
  for (const [index, close] of ways.entries()) {
    await page.click('#open');
    await live(page);
    await close();
    await lights(page).toEqual(Array(index + 1).fill('ended'));
  }

  await page.evaluate(() => void (window.before = () => new Promise((resolve) => (window.allow = resolve))));
  await page.click('#open');
  await page.waitForFunction(() => window.allow);
  await page.keyboard.press('Escape');
  await page.evaluate(() => allow());
  await lights(page).toEqual(Array(6).fill('ended'));
  expect(await page.evaluate(() => app.results)).toEqual(Array(6).fill(null));
});

for (const [width, height] of [
  [1280, 720],
  [360, 700],
  [740, 340],
]) {
  test(`every state fits ${width} × ${height}, with no axe finding`, async ({ page, context, openCase }) => {
    const expectSound = async (state) => {
      await page.screenshot({ path: test.info().outputPath(`${state}.png`) });
      const { violations } = await new AxeBuilder({ page }).include('dialog').setLegacyMode().analyze();
      expect(
        violations.map(({ id }) => id),
        state,
      ).toEqual([]);
      for (const part of await page.locator('dialog :is(button, select, p):visible').all()) {
        await expect(part, state).toBeInViewport({ ratio: 0.99 });
      }
    };
    await page.setViewportSize({ width, height });
    await context.grantPermissions([]);
    await openCase('camera');
    await page.click('#open');
    await expect(page.getByRole('alert')).toContainText('not allowed to use the camera');
    await expectSound('denied');

    await context.grantPermissions(['camera']);
    await page.evaluate(() => {
      window.otherCameras = [{ kind: 'videoinput', deviceId: 'gone', label: 'USB document camera' }];
      window.before = () => new Promise((resolve) => (window.allow = resolve));
    });
    await button(page, 'Try again').click();
    await expect(page.getByRole('status')).toContainText('Starting');
    await expectSound('starting');
    await page.evaluate(() => (delete window.before, allow()));
    await live(page);
    await expectSound('live');
    await button(page, 'Take photo').dblclick();
    await expect(button(page, 'Use photo')).toBeVisible();
    await expectSound('taken');

    await button(page, 'Retake').click();
    await page.getByRole('combobox').selectOption('gone');
    await expect(page.getByRole('alert')).toContainText('No camera was found');
    await lights(page).toEqual(['ended']);
    await page.getByRole('combobox').selectOption({ index: 0 });
    await live(page);
    await page.evaluate(() => tracks[1].dispatchEvent(new Event('ended')));
    await expect(page.getByRole('alert')).toContainText('disconnected');
    await page.screenshot({ path: test.info().outputPath('unplugged.png') });
  });
}

test('an insecure page says so, and offers no new try', async ({ page, openCase }) => {
  await openCase('camera');
  await page.evaluate(() => void Object.defineProperty(window, 'isSecureContext', { value: false }));
  await page.click('#open');
  await expect(page.getByRole('alert')).toContainText('secure (https) page');
  await expect(page.getByRole('dialog').getByRole('button')).toHaveText(['Cancel']);
});

// Safari pauses a video while its page is in the background, and leaves it so.
test('plays the preview again after the page was in the background', async ({ page, context, openCase }) => {
  await context.grantPermissions(['camera']);
  await openCase('camera');
  await page.click('#open');
  await live(page);
  const isPaused = () => page.locator('video').evaluate((video) => video.paused);
  await page.locator('video').evaluate((video) => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    video.pause();
    return new Promise((resolve) => video.addEventListener('pause', resolve));
  });
  expect(await isPaused()).toBe(true);
  await page.evaluate(() => {
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect.poll(isPaused).toBe(false);
  await live(page);
});
