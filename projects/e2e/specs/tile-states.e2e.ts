import { expectAccessible } from '../support/accessible';
import { photo, setSignals } from '../support/editing';
import { pointIn } from '../support/gestures';
import { serveStored } from '../support/hosts';
import { PAGE_STYLES, boxesIn } from '../support/page-styles';
import { expect, test } from '../support/test';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test.beforeEach(async ({ page, openCase }) => {
  await serveStored(page);
  await openCase('tile-states');
  const pick = async (id, ...names) => {
    const files = await Promise.all(names.map((name) => photo(`${name}.jpg`, 600, 400)));
    await page.locator(`#${id} [type=file]`).setInputFiles(files);
  };
  await pick('work', 'uploaded', 'failed', 'uploading', 'stalled', 'preparing');
  await pick('unfit', 'unfit');
  await pick('avatar', 'uploaded');
  await pick('small', 'failed');
  await page
    .locator('#refused [type=file]')
    .setInputFiles({ name: 'notes.png', mimeType: '', buffer: Buffer.from('no') });
  await page
    .getByRole('button', { name: /Remove.*removing/ })
    .first()
    .click();
  await expect(page.locator('#unfit canvas')).toBeVisible();
  await setSignals(page, { rules: { minWidth: 800 } });
  await expect(page.locator('.intake-upload .intake-error')).toHaveCount(4);
  await expect(page.locator('.intake-done')).toHaveCount(2);
  await expect(page.locator('.intake-ring')).toHaveCount(1);
});

const LOOKS = {
  desktop: { width: 1000 },
  'narrow and dark': { width: 320, colorScheme: 'dark' },
  'right to left': { width: 320, dir: 'rtl' },
  'forced colours': { width: 1000, forcedColors: 'active' },
};

test('every state is accessible in every look', async ({ page }) => {
  await page.addStyleTag({ content: 'html { color-scheme: light dark; background: Canvas }' });
  for (const [name, look] of Object.entries(LOOKS)) {
    const { width, dir = 'ltr', colorScheme = 'light', forcedColors = 'none' } = look;
    await page.emulateMedia({ colorScheme, forcedColors });
    await page.evaluate((dir) => (document.dir = dir), dir);
    await page.setViewportSize({ width, height: 600 });
    await page.setViewportSize({ width, height: await page.evaluate(() => document.body.scrollHeight + 20) });
    await expectAccessible(page, name);
  }
});

test("a small avatar's message breaks no word, and its button stays in the picture", async ({ page }) => {
  const lines = await page.locator('#small .intake-error bdi').evaluate((it) => it.getClientRects().length);
  expect(lines).toBeLessThanOrEqual('The upload failed: The server is down.'.split(' ').length);
  const lost = page.getByRole('group', { name: 'Small and lost' });
  await expect(lost.locator('.intake-error')).toHaveCSS('opacity', '0');
  expect(await pointIn(lost.locator('.intake-corner'))).toEqual(await pointIn(lost.locator('.intake-box')));
});

test('no page-wide style sheet moves anything in any state', async ({ page }) => {
  await page.addStyleTag({
    content:
      '#case { display: block; width: 600px; font: 16px sans-serif } html { font-size: 16px !important }',
  });
  await page.evaluate(() => (document.body.id = 'app'));
  // What the app's own templates hold is the page's to style.
  const fields = page.locator('intake-image-field:not(#own)');
  // So are the hosts, which the sheets' rules on attributes would find by these.
  await page
    .locator('intake-image-field')
    .evaluateAll((all) =>
      all.forEach((it) => ['role', 'aria-label'].forEach((name) => it.removeAttribute(name))),
    );
  // An empty field gets this element only when the page is idle.
  await expect(fields.locator('intake-field-tiles')).toHaveCount(await fields.count());
  const plain = await boxesIn(fields);
  for (const [name, read] of Object.entries(PAGE_STYLES)) {
    const sheet = await page.addStyleTag({ content: await read() });
    expect.soft(await boxesIn(fields), name).toEqual(plain);
    await sheet.evaluate((it) => it.remove());
  }
});
