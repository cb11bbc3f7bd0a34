import { choose, expectSame, expectShown, photo, screenOf } from '../support/editing';
import { drag, nextFrame, pointIn, press } from '../support/gestures';
import { HOSTS, serveStored } from '../support/hosts';
import { boxesIn } from '../support/page-styles';
import { expect, test } from '../support/upload';

const SCREENS = {
  desktop: { viewport: { width: 1100, height: 760 } },
  phone: { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true },
};

const setPhotos = (page, photos) => page.evaluate((photos) => act(() => app.photos.reset(photos)), photos);
const names = (page) =>
  expect.poll(() =>
    page.evaluate(() => app.photos.valid && app.photos.value.map(({ name }) => name).join(' ')),
  );
const shoot = (page, name) => page.screenshot({ path: test.info().outputPath(`${name}.png`) });

/** The boxes of a field that is given a width and a font, which are all that a page may change. */
async function boxesOf(field) {
  await expect(field.locator('img')).toHaveCount(1);
  const style = await field.getAttribute('style');
  await field.evaluate((it) => Object.assign(it.style, { width: '280px', font: '16px sans-serif' }));
  const boxes = await boxesIn(field);
  await field.evaluate((it, style) => (it.style = style), style);
  return boxes;
}

async function expectOnScreen(page, dialog) {
  const { width, height } = page.viewportSize();
  const box = await dialog.boundingBox();
  expect(Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height)).toBeGreaterThan(-1);
}

/** Picks a tile up, by a long press on a touch screen. Resolves once it is off the ground. */
async function lift(page, kind, tile) {
  await expect(tile).toHaveClass(/intake-draggable/);
  const pointer = await press(page, kind, await pointIn(tile.locator('.intake-box')));
  if (kind === 'touch') await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 350)));
  await pointer.move([32, 0]);
  return pointer;
}

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use(options);
    const kind = options.hasTouch ? 'touch' : 'mouse';

    for (const [host, enter] of Object.entries(HOSTS)) {
      // It has no script that could treat a touch differently.
      if (host === 'Bulma' && screen === 'phone') continue;
      test(`the whole way in ${host}`, async ({ page, open, network }) => {
        const field = page.getByRole('group', { name: 'Photos' });
        const tiles = field.locator('intake-field-tile');
        const dialog = page.locator('dialog.intake-modal');
        const frame = dialog.getByRole('application');
        const button = (name) => page.getByRole('button', { name });
        await serveStored(page);
        await open('hosts');

        await test.step('the boxes of a bare page', async () => {
          await setPhotos(page, [{ url: '/stored.jpg' }]);
          const bare = await boxesOf(field);
          await enter(page);
          await expect.poll(() => boxesOf(field)).toEqual(bare);
          await setPhotos(page, []);
        });

        await test.step('pick', async () => {
          const files = [
            await photo('a.jpg', 600, 400),
            await photo('b.jpg', 400, 400),
            await photo('c.jpg', 400, 600),
          ];
          await choose(page, button('Add'), files);
          await names(page).toBe('a.jpg b.jpg c.jpg');
          await shoot(page, 'field');
        });

        await test.step('Escape closes the editor alone', async () => {
          await button(/Edit.*a.jpg/).click();
          await expect(frame).toBeFocused();
          await page.keyboard.press('Escape');
          await expect(dialog).toHaveCount(0);
          await expect(button(/Edit.*a.jpg/)).toBeFocused();
          await expect(button(/Edit.*a.jpg/)).toBeEnabled();
        });

        await test.step('edit, and upload what the frame showed', async () => {
          await page.keyboard.press('Enter');
          await expect(frame).toBeFocused();
          await expectOnScreen(page, dialog);
          await page.keyboard.press('Shift+Tab');
          await expect(button('Done')).toBeFocused();
          await page.keyboard.press('Tab');
          const start = await frame.boundingBox();
          await page.keyboard.press('ArrowRight');
          await expect.poll(async () => (await frame.boundingBox()).x).toBeGreaterThan(start.x);
          await drag(page, kind, await pointIn(frame), [-start.width / 2, 0]);
          await expectShown(frame, { width: 600, height: 400 }, { x: 0, y: 0, width: 400, height: 400 });
          const shown = await screenOf(frame);
          await shoot(page, 'editor');
          await page.keyboard.press('Enter');
          await expect.poll(async () => (await network.stored()).length).toBe(4);
          await names(page).toBe('a.jpg b.jpg c.jpg');
          const url = await page.evaluate(() => app.photos.value[0].url);
          await expectSame(shown, await (await page.request.get(network.url + url)).body());
        });

        await test.step('reorder by a drag and by a button', async () => {
          const [from, to] = [await tiles.nth(0).boundingBox(), await tiles.nth(1).boundingBox()];
          const pointer = await lift(page, kind, tiles.first());
          const preview = field.locator('.intake-dragged .intake-box');
          const lifted = await preview.boundingBox();
          expect(lifted.width).toBeCloseTo(from.width, 0);
          expect(Math.hypot(lifted.x - from.x - 32, lifted.y - from.y)).toBeLessThan(12);
          await pointer.move([to.x - from.x - 44, 20]);
          await expectShown(preview, { width: 600, height: 400 }, { x: 0, y: 0, width: 400, height: 400 });
          await shoot(page, 'drag');
          await pointer.release();
          await names(page).toBe('b.jpg a.jpg c.jpg');
          await expect(tiles.nth(1).getByRole('img', { name: 'a.jpg' })).toBeVisible();
          await button(/later.*a.jpg/).press('Enter');
          await names(page).toBe('b.jpg c.jpg a.jpg');
          await expect(button(/later.*a.jpg/)).toBeFocused();
        });

        await test.step('the full view', async () => {
          await button(/View.*b.jpg/).click();
          await expect(dialog.getByRole('group')).toBeFocused();
          await page.keyboard.press('ArrowRight');
          await expect(dialog.getByRole('img', { name: 'c.jpg' })).toBeVisible();
          await expectOnScreen(page, dialog);
          await shoot(page, 'view');
          await page.keyboard.press('Escape');
          await expect(button(/View.*b.jpg/)).toBeFocused();
        });

        await test.step('the host is still open, and has its Escape back', async () => {
          await nextFrame(page);
          expect(await page.evaluate(() => !!window.hostClosed)).toBe(false);
          await page.keyboard.press('Escape');
          await page.waitForFunction(() => window.hostClosed);
        });
      });
    }
  });
}

test('a drag scrolls an ion-content, whose scroller is in its shadow root', async ({ page, open }) => {
  await serveStored(page);
  await open('hosts');
  await HOSTS.Ionic(page);
  const photos = Array.from({ length: 12 }, (_, at) => ({ url: `/stored.jpg?${at}`, name: `${at}` }));
  await setPhotos(page, photos);
  const tiles = page.locator('intake-field-tile');
  const content = await page.locator('ion-modal ion-content').boundingBox();
  const [, y] = await pointIn(tiles.first().locator('.intake-box'));
  const pointer = await lift(page, 'mouse', tiles.first());
  await pointer.move([0, content.y + content.height - 8 - y]);
  await expect(tiles.nth(10)).toBeInViewport({ ratio: 0.6 });
  await pointer.move([0, -40]);
  await pointer.release();
  await expect
    .poll(() => page.evaluate(() => app.photos.value.findIndex(({ name }) => name === '0')))
    .toBeGreaterThan(7);
});
