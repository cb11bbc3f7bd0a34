import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/demo';
import { photo } from '../support/editing';

const json = async (page, path) => (await page.request.get(new URL(path, page.url()).href)).json();
const photos = (...names) => Promise.all(names.map((name, at) => photo(`${name}.jpg`, 900 + at, 600)));
const only = (page, example) => page.goto(new URL(`/?example=${example}`, page.url()).href);

/** Gives an element a file by a drop or a paste. */
const give = (target, type, { name, buffer }) =>
  target.evaluate(
    (element, [type, name, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name, { type: 'image/jpeg' }));
      const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      element.dispatchEvent(
        type === 'paste' ? new ClipboardEvent(type, options) : new DragEvent(type, options),
      );
    },
    [type, name, [...buffer]],
  );

test('the composer takes a pick, a paste and a drop, is back after a reload, and sends while it uploads', async ({
  page,
  demo,
}, info) => {
  await only(page, 'composer');
  const composer = demo.section('Chat');
  const button = (name) => composer.getByRole('button', { name, exact: true });
  const [a, b, c, d] = await photos(...'abcd');
  const held = [];
  await page.route('**/api/multipart', (route) => held.push(route));

  const chooser = page.waitForEvent('filechooser');
  await button('Attach pictures').click();
  await (
    await chooser
  ).setFiles([a, b, { name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('text') }]);
  await expect(composer.getByRole('alert')).toContainText('notes.jpg');
  await composer.getByLabel('Message', { exact: true }).fill('Look at these');
  await give(composer.getByLabel('Message', { exact: true }), 'paste', c);
  await expect(button('Edit c.jpg')).toBeVisible();
  await give(composer.locator('form'), 'drop', d);
  await button('Remove b.jpg').click();
  await expect(composer.locator('li img')).toHaveCount(3);
  await expect.poll(() => held.length).toBeGreaterThan(2);
  await button('Edit a.jpg').click();
  await expect(page.getByRole('dialog').getByRole('application')).toBeFocused();
  await page.keyboard.press('Escape');

  held.length = 0;
  await page.reload();
  await expect(composer.locator('li img')).toHaveCount(3);
  await expect.poll(() => held.length).toBe(3);
  await button('Send').click();
  await expect(button('Sending…')).toBeVisible();
  await page.screenshot({ path: info.outputPath('composer.png') });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await Promise.all(held.map((route) => route.continue()));
  await expect(composer.getByRole('log').getByRole('img')).toHaveCount(3);
  await expect(composer.getByRole('listitem')).toHaveCount(0);

  const [[message], stored] = [await json(page, '/api/messages'), await json(page, '/api/files')];
  const names = message.pictures.map((url) => stored.find((file) => file.url === url).name);
  expect([message.text, names, stored.length]).toEqual(['Look at these', ['a.jpg', 'c.jpg', 'd.jpg'], 3]);
});

/** Presses Done in the editor, which opens for each of some photos in turn. */
async function acceptInEditor(page, count) {
  for (let left = count; left--;) {
    const done = await page.getByRole('dialog').getByRole('button', { name: 'Done' }).elementHandle();
    await done.click();
    await done.waitForElementState('hidden');
  }
}

test('the claim form saves on every change, and loses nothing through reloads on the flaky line', async ({
  page,
  demo,
}, info) => {
  await only(page, 'claim');
  const claim = demo.section('Claim');
  const item = (number) => claim.getByRole('group', { name: `Item ${number}`, exact: true });
  const tiles = (number) => item(number).locator('intake-field-tile');
  await page.getByLabel('Line').selectOption('flaky');
  // However fast the machine is, each reload comes while photos are unsent.
  let [allowed, asked] = [6, 0];
  await page.route('**/api/flaky/multipart', (route) => (++asked <= allowed ? route.continue() : undefined));

  await item(1).getByLabel('What was damaged?').fill('The door');
  await item(1)
    .locator('input[type=file]')
    .setInputFiles(await photos('a'));
  await acceptInEditor(page, 1);
  // Alone, since the line would share its good turns among several photos, and none might get both of its files through.
  await expect.poll(async () => (await json(page, '/api/products/claim'))[0]?.photos.length).toBe(1);
  await item(1)
    .locator('input[type=file]')
    .setInputFiles(await photos(...'bcd'));
  await acceptInEditor(page, 3);
  await item(1).getByLabel('Caption: d.jpg').fill('The dent');
  await claim.getByRole('button', { name: 'Add an item' }).click();
  await item(2)
    .locator('input[type=file]')
    .setInputFiles(await photos(...'ef'));
  await acceptInEditor(page, 2);
  await expect(item(2).getByLabel('Caption: f.jpg')).toBeEnabled();

  for (const more of [3, Infinity]) {
    await expect.poll(() => asked).toBeGreaterThan(allowed);
    await expect(claim.getByRole('status').last()).toHaveText('Some photos are not sent yet.');
    await page.screenshot({ path: info.outputPath(`claim-${more}.png`), fullPage: true });
    [allowed, asked] = [more, 0];
    await page.reload();
    await expect(tiles(1)).toHaveCount(4);
    await expect(tiles(2)).toHaveCount(2);
  }
  await expect(async () => {
    for (const retry of await claim.getByRole('button', { name: /^Retry upload/ }).all())
      await retry.dispatchEvent('click');
    await expect(claim.getByRole('status').last()).toHaveText('All is saved.', { timeout: 1000 });
  }).toPass();

  const saved = await json(page, '/api/products/claim');
  expect(saved.map(({ what, photos }) => [what, photos.map(({ name }) => name[0]).join('')])).toEqual([
    ['The door', 'abcd'],
    ['', 'ef'],
  ]);
  // Each photo has its original beside it.
  expect([saved[0].photos[3].caption, (await json(page, '/api/files')).length]).toEqual(['The dent', 12]);
});
