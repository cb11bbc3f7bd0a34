import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expectAccessible } from '../support/accessible';
import { photo, setSignals } from '../support/editing';
import { pointIn, press } from '../support/gestures';
import { serveStored } from '../support/hosts';
import { expect, test } from '../support/test';

const PDF = { name: 'bill.pdf', mimeType: '', buffer: Buffer.from('%PDF-1.7\n1 0 obj\n<<>>\nendobj\n') };
const button = (page, name) => page.getByRole('button', { name, exact: true });
const tiles = (page) => page.locator('intake-field-tile');
const pick = (page, files) => page.locator('[type=file]').setInputFiles(files);
const photos = (...names) => Promise.all(names.map((name) => photo(`${name}.jpg`, 300, 200)));
const numbers = (count) => Array.from({ length: count }, (_, at) => `${at}`);
const store = (page, names) =>
  page.evaluate(
    (names) => act(() => app.photos.setValue(names.map((name) => ({ url: `/stored.jpg?${name}`, name })))),
    names,
  );

/** Expects these names in the value, and on the tiles. */
function expectOrder(page, names) {
  const read = () => [
    app.photos.value.map(({ name }) => name).join(' '),
    [...document.querySelectorAll('intake-field-tile [data-action=view]')]
      .map(({ ariaLabel }) => ariaLabel.replace('View: ', ''))
      .join(' '),
  ];
  return expect.poll(() => page.evaluate(read)).toEqual([names, names]);
}

async function dragOver(page, from, to) {
  await expect(tiles(page).nth(from)).toHaveClass(/intake-draggable/);
  await page.waitForFunction(
    () => !document.getAnimations().some(({ id, animationName }) => !id && !animationName),
  );
  const [start, end] = [await pointIn(tiles(page).nth(from)), await pointIn(tiles(page).nth(to))];
  const pointer = await press(page, 'mouse', start);
  await pointer.move([12, 0]);
  await pointer.move([end[0] - start[0] - 12, end[1] - start[1]]);
  await expect(page.locator('.intake-dragged')).toHaveCount(1);
  return pointer;
}

test.beforeEach(async ({ page, openCase }) => {
  await serveStored(page);
  await openCase('gallery');
});

test('the tiles are the value, whatever changes in mid-drag', async ({ page }) => {
  await setSignals(page, { rules: { maxFiles: 5 } });
  await store(page, ['a', 'b', 'c', 'd']);
  await pick(page, await photos('held'));
  await page.waitForFunction(() => app.refuseHeld);
  let pointer = await dragOver(page, 3, 1);
  await page.evaluate(() => app.refuseHeld('No.'));
  await expect(page.getByRole('alert')).toContainText('No.');
  await pointer.release();
  await expectOrder(page, 'a d b c');
  await expect(page.locator('.intake-tiles > :last-child .intake-add')).toBeVisible();

  pointer = await dragOver(page, 0, 2);
  await store(page, ['e', 'a', 'd', 'c']);
  await pointer.release();
  await expectOrder(page, 'e d a c');

  pointer = await dragOver(page, 0, 2);
  await page.keyboard.press('Escape');
  await expect(page.locator('.intake-dragged')).toHaveCount(0);
  await pointer.release();
  await expectOrder(page, 'e d a c');

  pointer = await dragOver(page, 0, 2);
  await page.evaluate(() => act(() => app.photos.disable()));
  await pointer.release();
  await expectOrder(page, 'e d a c');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('clicks at one spot go on moving one picture, and a click on the photo shows it', async ({ page }) => {
  await page.addStyleTag({ content: 'intake-image-field { display: inline-flex; width: 640px }' });
  await store(page, ['a', 'b', 'c']);
  await expect(tiles(page).first()).toHaveClass(/intake-draggable/);
  expect((await page.locator('.intake-tiles').boundingBox()).width).toBe(640);
  await expect(page.locator('.intake-actions').first()).toHaveCSS('opacity', '0');
  await page.mouse.dblclick(...(await pointIn(button(page, 'Move later: a'))));
  await expectOrder(page, 'b c a');
  await button(page, 'Remove: b').dblclick();
  await expectOrder(page, 'c a');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await tiles(page).first().click();
  await expect(page.getByRole('dialog').getByRole('img', { name: 'c' })).toBeVisible();
});

for (const layout of ['grid', 'list', 'strip']) {
  test(`a ${layout} says what is going on, and nothing moves meanwhile`, async ({ page, context }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 390, height: 900 });
    await setSignals(page, { layout, captions: 'required' });
    await page.evaluate(() => (app.isHolding = true));
    await pick(page, [...(await photos('a', 'b')), PDF]);
    await page.waitForFunction(() => app.uploads.length === 3);
    const summary = page.locator('.intake-summary p');
    await expect(summary).toHaveText('0 of 3 uploaded');
    const places = () =>
      page
        .locator('.intake-box, textarea, .intake-add, form > button')
        .evaluateAll((all) => all.map((it) => JSON.stringify(it.getBoundingClientRect())));
    const before = await places();

    await context.setOffline(true);
    await expect(summary).toHaveText('You are offline. Uploads will go on when you are back online.');
    await expect(tiles(page).first()).toContainText('You are offline');
    expect(await places()).toEqual(before);
    await context.setOffline(false);
    await page.evaluate(() => app.uploads.splice(0).forEach((one, at) => (at ? one.fail() : one.finish())));
    await expect(summary).toHaveText('1 of 3 uploaded · 2 failed');
    expect(await places()).toEqual(before);
    await expectAccessible(page, layout);

    await page.evaluate(() => (app.isHolding = false));
    await button(page, 'Retry all').dispatchEvent('click');
    await expect(summary).toHaveText('3 of 3 uploaded');
    expect(await places()).toEqual(before);
  });
}

test('a missing caption is an error once touched or submitted, and a long one can be read', async ({
  page,
}) => {
  await setSignals(page, { captions: 'required' });
  const [captions, red] = [page.getByRole('textbox'), page.locator('[aria-invalid=true]')];
  await pick(page, await photos('a', 'b', 'c'));
  await expectOrder(page, 'a.jpg b.jpg c.jpg');
  await expect(red).toHaveCount(0);
  await page.evaluate(() => act(() => app.form.markAllAsTouched()));
  await expect(red).toHaveCount(3);
  await pick(page, await photos('d'));
  await expectOrder(page, 'a.jpg b.jpg c.jpg d.jpg');
  await expect(red).toHaveCount(3);

  await captions.first().fill('The kitchen, seen from the door to the garden, with the new table');
  await expect.poll(() => captions.first().evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
  await page.keyboard.press('Enter');
  await expect(captions.nth(1)).toBeFocused();
  await expect(red).toHaveCount(2);
  expect(await page.evaluate(() => app.submits)).toBe(0);
  await page.evaluate(() => document.querySelector('form').requestSubmit());
  await expect(red).toHaveCount(3);
});

test('a download has the bytes of its name, and a document is never opened in the page', async ({ page }) => {
  const png = await photo('', 60, 40, { format: 'png' });
  await page.route('**/edited', (route) => route.fulfill({ body: png.buffer }));
  await page.evaluate(() => act(() => app.photos.setValue([{ url: '/edited', name: 'cat.gif' }])));
  await pick(page, { ...PDF, name: 'bill.png' });
  const download = async (target) => (await Promise.all([page.waitForEvent('download'), target.click()]))[0];
  await expect(page.locator('.intake-done')).toBeVisible();
  const bill = await download(button(page, 'Download: bill.pdf'));
  expect([bill.suggestedFilename(), readFileSync(await bill.path())]).toEqual(['bill.pdf', PDF.buffer]);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button(page, 'View: cat.gif').click();
  await expect(page.getByRole('dialog').getByRole('img')).toBeVisible();
  expect((await download(button(page, 'Download'))).suggestedFilename()).toBe('cat.png');
});

test('tiles far from the screen are not drawn, but are printed, without buttons', async ({ page }) => {
  await page.addStyleTag({ content: 'form { margin-top: 3000px }' });
  const [one] = await photos('a');
  await pick(
    page,
    numbers(30).map((name) => ({ ...one, name: `${name}.jpg` })),
  );
  await expect(page.locator('.intake-summary')).toHaveText('30 of 30 uploaded');
  await expect(tiles(page).last().locator('.intake-print')).toHaveCount(1);
  await expect(tiles(page).last().locator('canvas')).toHaveCount(0);
  await page.emulateMedia({ media: 'print' });
  const printed = () =>
    page
      .locator('intake-field-tile img')
      .evaluateAll((all) => all.filter((it) => it.naturalWidth && it.checkVisibility()).length);
  await expect.poll(printed).toBe(30);
  await expect(page.getByRole('group').getByRole('button')).toHaveCount(0);

  await page.emulateMedia({ media: 'screen' });
  await setSignals(page, { readonly: true, loadsStored: true });
  await store(page, numbers(28));
  await expect(tiles(page)).toHaveCount(28);
  await page.emulateMedia({ media: 'print' });
  await expect.poll(printed).toBe(28);
});

test('a black or white logo can be seen on its tile, and a variable shows a whole photo', async ({
  page,
}) => {
  await page.addStyleTag({ content: 'form { --intake-tile-fit: contain }' });
  const clear = { width: 300, height: 300, channels: 4, background: '#0000' };
  const logo = { name: 'logo.png', mimeType: '', buffer: await sharp({ create: clear }).png().toBuffer() };
  await store(page, ['a']);
  await pick(page, [logo, ...(await photos('b'))]);
  await expectOrder(page, 'a logo.png b.jpg');
  await expect(tiles(page).first().locator('img')).toHaveCSS('object-fit', 'contain');
  await expect(tiles(page).last().locator('intake-image-preview canvas')).toHaveCSS('object-fit', 'contain');
  const grey = async () => {
    const { data } = await sharp(await tiles(page).nth(1).screenshot())
      .extract({ left: 40, top: 40, width: 32, height: 32 })
      .greyscale()
      .raw()
      .toBuffer({ resolveWithObject: true });
    // Between these, both black and white have a contrast of 3 to 1.
    return data.every((level) => level >= 90 && level <= 148);
  };
  await expect.poll(grey).toBe(true);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('thirty photos are short, and every action is one tap away', async ({ page }) => {
    await store(page, numbers(30));
    await expect(tiles(page)).toHaveCount(30);
    expect((await page.getByRole('group').boundingBox()).height).toBeLessThan(1700);
    await store(page, ['a', 'b', 'c']);
    await expect(tiles(page)).toHaveCount(3);
    await button(page, 'Remove: b').tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Close' }).tap();
    await expectOrder(page, 'a b c');

    await button(page, 'More actions: a').tap();
    await expect(button(page, 'Edit')).toBeFocused();
    const sides = await page
      .locator('[data-action=more], intake-tile-menu button')
      .evaluateAll((all) => all.flatMap((it) => [it.offsetWidth, it.offsetHeight]));
    expect(sides).toHaveLength(14);
    expect(Math.min(...sides)).toBeGreaterThanOrEqual(44);
    await expectAccessible(page, 'menu');
    const spot = await pointIn(button(page, 'Move later'));
    for (const order of ['b a c', 'b c a']) {
      await page.touchscreen.tap(...spot);
      await expectOrder(page, order);
    }
    await page.keyboard.press('Escape');
    await expect(button(page, 'More actions: a')).toBeFocused();
    await button(page, 'More actions: a').tap();
    await button(page, 'Remove').tap();
    await expectOrder(page, 'b c');
  });

  test('each refused file can be read, in view, until it is dismissed', async ({ page }) => {
    await store(page, numbers(24));
    const bad = numbers(8).map((at) => ({
      name: `bad${at}.png`,
      mimeType: '',
      buffer: Buffer.alloc(at % 2, 'a'),
    }));
    await pick(page, [...bad, ...(await photos('good'))]);
    const alert = page.getByRole('alert');
    for (const { name } of bad) await expect(alert.getByText(name)).toBeInViewport({ ratio: 1 });
    await expect(alert).toContainText('The file is empty. Choose another file.');
    await button(page, 'Remove: 0').press('Enter');
    await pick(page, await photos('later'));
    await expect(tiles(page)).toHaveCount(25);
    await expect(alert.getByText('bad7.png')).toBeInViewport();
    await page.screenshot({ path: test.info().outputPath('refused.png') });
    await button(page, 'Close').tap();
    await expect(alert).toBeEmpty();
  });
});
