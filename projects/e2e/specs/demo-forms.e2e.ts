import AxeBuilder from '@axe-core/playwright';
import sharp from 'sharp';
import { expect, test } from '../support/demo';
import { photo } from '../support/editing';
import { heicGrid } from '../support/file-bytes';

const json = async (page, path, headers = {}) =>
  (await page.request.get(new URL(path, page.url()).href, { headers })).json();

test('the listing takes 20 photos on the slow line through a step and a reload, in order', async ({
  page,
  demo,
}) => {
  const listing = demo.section('Listing');
  const button = (name) => listing.getByRole('button', { name, exact: true });
  const names = Array.from({ length: 20 }, (_, at) => `${at + 1}.jpg`);
  const files = await Promise.all(names.map((name, at) => photo(name, 400 + 4 * at, 300 + 3 * at)));
  await page.getByLabel('Line').selectOption('slow');
  // However fast the machine is, the reload comes before the last photos have gone.
  let sent = 0;
  await page.route('**/api/slow/multipart', (route) => (sent++ < 8 ? route.continue() : undefined));
  await listing.locator('input[type=file]').setInputFiles(files);
  await button('Next').click();
  await expect(listing.locator('intake-image-field')).toHaveCount(0);
  await listing.getByLabel('Title').fill('A flat');
  await button('Next').click();
  await expect.poll(() => sent).toBeGreaterThan(8);
  await expect(listing.getByRole('progressbar', { name: 'All photos' })).toBeVisible();
  await expect(button('Publish')).toBeDisabled();
  await expect(listing.getByRole('status')).toHaveText(/^\d+ of 20 uploaded$/);

  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.reload();
  await expect(listing.locator('intake-field-tile')).toHaveCount(20);
  await button('Next').click();
  await expect(listing.getByLabel('Title')).toHaveValue('A flat');
  await button('Next').click();
  let publications = 0;
  page.on('request', (request) => request.url().endsWith('/products/listing') && publications++);
  await button('Publish').dblclick({ timeout: 90_000 });
  await expect(listing.getByRole('status')).toHaveText('Published.');
  expect(publications).toBe(1);
  const [{ photos }, stored] = [await json(page, '/api/products/listing'), await json(page, '/api/files')];
  expect(photos.map((url) => stored.find((file) => file.url === url).name)).toEqual(names);
  expect(stored).toHaveLength(20);
});

test('the product page adds, captions, crops again, reorders, views, deletes and saves records', async ({
  page,
  demo,
}, info) => {
  const product = demo.section('Product');
  const button = (name) => page.getByRole('dialog').or(product).getByRole('button', { name }).last();
  const frame = page.getByRole('dialog').getByRole('application');
  const token = { Authorization: 'Bearer demo-token' };
  const saveAndReload = async () => {
    await button('Save').click();
    await expect(product.getByRole('status').last()).toHaveText('Saved.');
    await page.reload();
    await product.scrollIntoViewIfNeeded();
    return (await json(page, '/api/products/lamp')).photos;
  };
  const captions = () =>
    expect.poll(() => product.getByRole('textbox').evaluateAll((all) => all.map(({ value }) => value)));

  await expect(button('Add pictures')).toBeEnabled();
  const files = await Promise.all(['a', 'b', 'c'].map((name, at) => photo(`${name}.jpg`, 900 + at, 600)));
  await product.locator('input[type=file]').setInputFiles([...files, { ...files[0], name: 'again.jpg' }]);
  await expect(product.getByRole('alert')).toContainText('here already');
  await expect(product.getByRole('img', { name: 'Uploaded' })).toHaveCount(3);
  await expect(button('Save')).toBeDisabled();
  for (const name of 'abc') await product.getByLabel(`Caption: ${name}.jpg`).fill(`Lamp ${name}`);
  await button('Edit: a.jpg').click();
  await expect(frame).toBeFocused();
  await page.keyboard.press('+');
  await page.keyboard.press('Enter');
  const first = await saveAndReload();
  await captions().toEqual(['Lamp a', 'Lamp b', 'Lamp c']);
  expect(first[0].edit.crop.width).toBe(500);
  await expect(product.locator('intake-image-preview:not([aria-busy])')).toHaveCount(3);
  expect((await new AxeBuilder({ page }).include('app-product').analyze()).violations).toEqual([]);
  await product.screenshot({ path: info.outputPath('product.png') });

  await button('Edit: a.jpg').click();
  await expect(frame).toHaveAccessibleDescription(/^500 by 500/);
  await expect(frame).toBeFocused();
  await page.keyboard.press('-');
  await page.keyboard.press('Enter');
  await expect(product.getByRole('img', { name: 'Uploaded' })).toBeVisible();
  await button('Make cover').press('Enter');
  await expect(product.locator('intake-field-tile').first().locator(':focus')).toHaveCount(1);
  await button('View: c.jpg').click();
  await expect(page.getByRole('dialog')).toContainText('Lamp c');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('dialog')).toContainText('Lamp a');
  await page.keyboard.press('Escape');
  for (const answer of ['dismiss', 'accept']) {
    const asked = page.waitForEvent('dialog').then((dialog) => dialog[answer]());
    await button('Remove: b.jpg').click();
    await asked;
    await expect(product.locator('intake-field-tile')).toHaveCount(answer === 'accept' ? 2 : 3);
  }

  const second = await saveAndReload();
  await captions().toEqual(['Lamp c', 'Lamp a']);
  expect(second).toMatchObject([first[2], { id: first[0].id, originalUrl: first[0].originalUrl }]);
  const widened = await page.request.get(new URL(second[1].url, page.url()).href, { headers: token });
  expect(await sharp(await widened.body()).metadata()).toMatchObject({ width: 600, height: 600 });
  const kept = await json(page, '/api/private/pictures', token);
  expect(kept.map(({ name }) => name).sort()).toEqual(
    ['a', 'c'].flatMap((name) => [`${name}-original.jpg`, `${name}-thumbnail.jpg`, `${name}.jpg`]),
  );
});

test("the product page says what a save has missed, and takes in another tab's save", async ({
  page,
  demo,
}) => {
  const product = demo.section('Product');
  const [save, status] = [product.getByRole('button', { name: 'Save' }), product.getByRole('status').last()];
  await expect(product.getByRole('button', { name: 'Add pictures' })).toBeEnabled();
  await product
    .locator('[type=file]')
    .setInputFiles([await photo('a.jpg', 90, 60), await photo('b.jpg', 91, 60)]);
  for (const name of 'ab') await product.getByLabel(`Caption: ${name}.jpg`).fill(name);
  const held = new Promise((resolve) => page.route('**/products/lamp', resolve, { times: 1 }));
  await save.click();
  await product.getByLabel('Caption: a.jpg').fill('Later');
  await (await held).continue();
  await expect(status).toHaveText('Your latest changes are not saved yet.');

  const { photos, revision } = await json(page, '/api/products/lamp');
  const data = { revision: revision + 1, photos: photos.slice(0, 1) };
  await page.request.put(new URL('/api/products/lamp', page.url()).href, { data });
  await save.click();
  await expect(status).toContainText('changed elsewhere');
  await save.click();
  await expect(status).toHaveText('Saved.');
  expect((await json(page, '/api/products/lamp')).photos).toMatchObject([{ name: 'a.jpg', alt: 'Later' }]);
});

test('a HEIC that is picked offline names the connection, and can be tried again', async ({
  context,
  demo,
}) => {
  const gallery = demo.section('Gallery');
  await gallery.locator('[type=file]').setInputFiles(await photo('a.jpg', 90, 60));
  await expect(gallery.getByRole('img', { name: 'Uploaded' })).toBeVisible();
  await context.setOffline(true);
  const buffer = Buffer.from(heicGrid([[200, 90, 60]]));
  await gallery.locator('[type=file]').setInputFiles({ name: 'b.heic', mimeType: '', buffer });
  await expect(gallery.locator('intake-field-tile').last()).toContainText('Check the connection');
  await context.setOffline(false);
  await gallery.getByRole('button', { name: 'Retry all' }).click();
  await expect(gallery.getByRole('img', { name: 'Uploaded' })).toHaveCount(2);
});
