import { createHash } from 'node:crypto';
import { fileIn, photo } from '../support/editing';
import { expect, test } from '../support/field';

const named = (name) => photo(name, 600, 400);
const useServer = (field) =>
  field.act(() => app.transport.set(app.demoTransport('raw', 'fast', { retries: 0 })));
const responses = (page) => expect.poll(() => page.evaluate(() => app.field().responses()));

/** Holds every request at the proxy until the function that this gives is called. */
function holdRequests(network) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  network.fault = () => released;
  return () => release();
}

for (const [name, zone, title] of [
  ['field', false, 'a bar with a figure on XHR'],
  ['field', true, 'a bar with a figure in a zone.js app'],
  ['field-fetch', false, 'an indeterminate bar on fetch'],
]) {
  test(`shows ${title}, and is not valid until the server has the file`, async ({ page, field, network }) => {
    await field.open({ output: { width: 200 } }, { name, zone });
    await useServer(field);
    const release = holdRequests(network);
    await field.act((control) => {
      window.validWithFile = [];
      control.statusChanges.subscribe((status) => control.value && validWithFile.push(status));
    });
    await field.pick(await named('a.jpg'));
    const bar = field.host.getByRole('progressbar', { name: 'Uploading: a.jpg' });
    await expect.poll(() => network.seen.length).toBe(1);
    await expect(bar).toBeVisible();
    if (name === 'field') await expect(bar).toHaveAttribute('aria-valuenow', '100');
    else await expect(bar).not.toHaveAttribute('aria-valuenow');
    await field.state().toMatchObject({ errors: { uploading: true } });
    await field.button('Save').click();
    expect(await page.evaluate(() => validWithFile)).not.toContain('VALID');

    release();
    await expect(field.host.getByRole('img', { name: 'Uploaded' })).toBeVisible();
    await expect(page.locator('output')).toHaveText('VALID');
    await field.button('Save').click();
    expect(await page.evaluate(() => [app.submits, app.changes.length])).toEqual([[false, true], 1]);
    const hash = createHash('sha256')
      .update(await field.bytes())
      .digest('hex');
    expect(await network.stored()).toEqual([{ name: 'a.jpg', hash }]);
    await responses(page).toMatchObject([{ name: 'a.jpg' }]);
    await field.spoken().toContain('Uploaded');
  });
}

test('each picture can be cancelled, and retried after a refusal', async ({ page, field, network }) => {
  await field.open({ multiple: true });
  await useServer(field);
  network.fault = ({ headers }) =>
    ({ a: { hang: true }, b: { status: 507 } })[/(\w)\.jpg/.exec(headers['content-disposition'])[1]];
  await field.pick(await Promise.all(['a.jpg', 'b.jpg', 'c.jpg'].map(named)));
  await expect(field.tiles.nth(1).getByRole('alert')).toContainText('507');
  await responses(page).toMatchObject([undefined, undefined, { name: 'c.jpg' }]);
  await expect.poll(() => network.seen.length).toBe(3);
  await field.button('Cancel upload: a.jpg').click();
  await expect(field.tiles.first().getByRole('alert')).toHaveText('Upload cancelled.');
  await expect.poll(() => network.seen.every(({ closed }) => closed)).toBe(true);
  await field.state().toMatchObject({ value: ['a.jpg', 'b.jpg', 'c.jpg'], errors: { uploadFailed: true } });

  network.fault = () => undefined;
  await field.button('Retry upload: b.jpg').click();
  await expect(field.button('Edit: b.jpg')).toBeFocused();
  await field.button('Retry upload: a.jpg').click();
  await field.state().toMatchObject({ errors: null });
  await field.button('Move earlier: c.jpg').click();
  await responses(page).toMatchObject([{ name: 'a.jpg' }, { name: 'c.jpg' }, { name: 'b.jpg' }]);
  expect(await network.stored()).toHaveLength(3);
});

test('a removal, a new pick and a reset each end the upload before', async ({ field, network }) => {
  await field.open();
  await useServer(field);
  network.fault = () => ({ hang: true });
  const open = () => expect.poll(() => network.seen.map(({ closed }) => !closed));
  await field.pick(await named('a.jpg'));
  await open().toEqual([true]);
  await field.pick(await named('b.jpg'));
  await open().toEqual([false, true]);
  await field.button('Remove').click();
  await field.state().toMatchObject({ value: null, errors: null });
  await field.pick(await named('c.jpg'));
  await open().toEqual([false, false, true]);
  await field.button('Clear').click();
  await open().toEqual([false, false, false]);
  await field.state().toMatchObject({ value: null, errors: null });
});

test("setValue uploads a file, and storedUrl puts the server's URL in its place", async ({
  page,
  field,
  network,
}) => {
  await field.open();
  await useServer(field);
  await field.act(() => app.storedUrl.set(({ url }) => url));
  await field.act((control, file) => control.setValue(file), await fileIn(page, await named('set.jpg')));
  await field.state().toMatchObject({ value: expect.stringMatching(/^\/api\/files\/\w+$/), errors: null });
  await field.button('Edit').click();
  await expect(field.frame).toBeFocused();
  await field.frame.press('r');
  await field.button('Done').click();
  await expect.poll(() => page.evaluate(() => app.uploaded.length)).toBe(2);
  await field.state().toMatchObject({ value: await page.evaluate(() => app.uploaded[1].response.url) });
  expect(network.requests('POST')).toHaveLength(2);
});

test('a field that is made again keeps its answers, and sends nothing twice', async ({
  page,
  field,
  network,
}) => {
  await field.open();
  await useServer(field);
  await field.pick(await named('a.jpg'));
  await responses(page).toMatchObject([{ name: 'a.jpg' }]);
  await field.act(() => app.present.set(false));
  await expect(field.host).toHaveCount(0);
  await field.act(() => app.present.set(true));
  await expect(field.host.getByRole('img', { name: 'Uploaded' })).toBeVisible();
  await responses(page).toMatchObject([{ name: 'a.jpg' }]);
  expect(network.requests('POST')).toHaveLength(1);
});

test('an upload ends with its field, and starts again with the next', async ({ page, field, network }) => {
  await field.open();
  await useServer(field);
  network.fault = () => ({ hang: true });
  await field.pick(await named('a.jpg'));
  await expect.poll(() => network.seen.length).toBe(1);
  await field.act(() => app.present.set(false));
  await expect.poll(() => network.seen[0].closed).toBe(true);
  network.fault = () => undefined;
  await field.act(() => app.present.set(true));
  await responses(page).toMatchObject([{ name: 'a.jpg' }]);
  await field.state().toMatchObject({ value: 'a.jpg', errors: null });
});
