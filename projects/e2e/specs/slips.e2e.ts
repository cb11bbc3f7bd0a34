import sharp from 'sharp';
import { fileIn, photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';
import { nextFrame } from '../support/gestures';
import { drop, writeFiles } from '../support/picking';

const small = (name) => photo(name, 300, 300);
const widthOf = async (locator) => (await locator.boundingBox()).width;

test('inputs from getters start no endless work, and the latest custom rule counts', async ({
  page,
  field,
}) => {
  await field.open({}, { name: 'careless' });
  await setSignals(page, { source: await fileIn(page, await small('a.jpg')) });
  await field.pick(await small('a.jpg'));
  await field.state().toMatchObject({ value: ['a.jpg'], errors: null });
  expect(await sharp(await field.bytes()).metadata()).toMatchObject({ width: 300, height: 200 });
  await expect.poll(() => page.evaluate(() => app.events)).toContain('cropped');
  // Time for a loop to show itself.
  for (let frame = 0; frame < 30; frame++) await nextFrame(page);
  expect((await page.evaluate(() => app.events)).length).toBeLessThanOrEqual(3);

  await setSignals(page, { message: 'Not today.' });
  await expect(page.locator('div > intake-image-preview > [role=alert]')).toHaveText('Not today.');
  await field.pick(await small('b.jpg'));
  await expect(field.alert).toContainText('Not today.');
});

test('keeps a usable width in a flex row, and a small size that is asked for', async ({
  page,
  field,
}, info) => {
  await field.open({}, { name: 'careless' });
  await setSignals(page, { source: await fileIn(page, await small('a.jpg')) });
  await field.pick(await Promise.all(['a.jpg', 'b.jpg'].map(small)));
  await field.state().toMatchObject({ value: ['a.jpg', 'b.jpg'] });
  expect(await widthOf(field.tiles.first())).toBeGreaterThan(130);
  expect(await widthOf(page.locator('.intake-stage'))).toBeGreaterThan(450);
  const add = page.getByRole('group', { name: 'Small' }).getByRole('button', { name: 'Choose a picture' });
  expect(await add.boundingBox()).toMatchObject({ width: 80, height: 80 });
  await page.screenshot({ path: info.outputPath('rows.png') });
});

test('a double click removes one picture', async ({ field }) => {
  await field.open({ multiple: true });
  await field.pick(await Promise.all(['a.jpg', 'b.jpg', 'c.jpg', 'd.jpg'].map(small)));
  await field.state().toMatchObject({ errors: null, value: ['a.jpg', 'b.jpg', 'c.jpg', 'd.jpg'] });
  await field.button('Remove: a.jpg').dblclick({ delay: 80 });
  await field.button('Remove: b.jpg').evaluate((button) => [button.click(), button.click()]);
  await field.state().toMatchObject({ value: ['c.jpg', 'd.jpg'] });
});

test('takes no drop inside a disabled fieldset', async ({ page, field, site }) => {
  await field.open({ multiple: true });
  await field.host.evaluate((host) => {
    const fieldset = Object.assign(document.createElement('fieldset'), { disabled: true });
    host.replaceWith(fieldset);
    fieldset.append(host);
  });
  const { buffer } = await small('');
  const path = writeFiles(site, { 'a.jpg': buffer, 'b.jpg': buffer });
  await drop(page, '.intake-add', { files: [path('a.jpg')] });
  await nextFrame(page);
  await page.locator('fieldset').evaluate((fieldset) => (fieldset.disabled = false));
  await drop(page, '.intake-add', { files: [path('b.jpg')] });
  await field.state().toMatchObject({ value: ['b.jpg'], errors: null });
});

test('an answer without a URL is a failure like any other', async ({ field }) => {
  await field.open();
  await field.act(() => {
    app.transport.set(app.demoTransport('multipart', 'fast'));
    app.storedUrl.set(({ location }) => location);
  });
  await field.pick(await small('a.jpg'));
  await field.state().toMatchObject({ value: 'a.jpg', errors: { uploadFailed: true } });
  await expect(field.tiles.getByRole('alert')).toContainText('does not say where the picture is');
  await field.act(() => app.storedUrl.set(({ url }) => url));
  await field.button('Retry upload').click();
  await field.state().toMatchObject({ value: expect.stringContaining('/api/files/'), errors: null });
  await field.button('Remove').click();
  await field.state().toMatchObject({ value: null, errors: null });
});
