import { photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';

const named = (name) => photo(name, 600, 400);
const status = (page) => expect(page.locator('output'));
const openDraft = (field) => field.open({}, { name: 'field-draft' });
const STORED = { value: [expect.stringContaining('/api/')], errors: null };

test('a storage that refuses Blobs keeps a draft as bytes', async ({ page, field, network }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (value.blob) throw new DOMException('Error preparing Blob/File data.', 'UnknownError');
      return put.call(this, value, key);
    };
  });
  await openDraft(field);
  network.fault = () => ({ hang: true });
  await field.pick(await named('a.jpg'));
  await expect.poll(() => network.seen.length).toBe(1);
  await status(page).toHaveText('saved');
  network.fault = () => undefined;
  await openDraft(field);
  await field.state().toMatchObject(STORED);
});

test("the app's deleteDatabase and clearPictureDrafts go through, and uploads go on", async ({
  page,
  field,
}) => {
  await openDraft(field);
  const deletions = [
    () =>
      new Promise((resolve) => (indexedDB.deleteDatabase('ngx-image-intake').onsuccess = () => resolve(0))),
    () => app.clearPictureDrafts(),
  ];
  for (const [at, deleteAll] of deletions.entries()) {
    await field.pick(await named('a.jpg'));
    await field.state().toMatchObject({ value: { length: at + 1 }, errors: null });
    await status(page).toHaveText('saved');
    await page.evaluate(deleteAll);
    await status(page).toHaveText('empty');
  }
  await openDraft(field);
  await status(page).toHaveText('empty');
});

test('the tab that is left has the draft', async ({ page, context, field, network }) => {
  const first = await context.newPage();
  await openDraft(field);
  const url = page.url();
  await page.goto('about:blank');
  await first.goto(url);
  await status(first).toHaveText('empty');
  await openDraft(field);
  await status(page).toHaveText('other-tab');
  await first.close();
  network.fault = () => ({ hang: true });
  await field.pick(await named('a.jpg'));
  await expect.poll(() => network.seen.length).toBe(1);
  network.fault = () => undefined;
  await openDraft(field);
  await field.state().toMatchObject(STORED);
  await status(page).toHaveText('saved');
});

test('Cancel leaves a stored picture valid, whose original hangs', async ({ page, field }, info) => {
  const { buffer } = await named('a.jpg');
  await page.route('**/stored.jpg', (route) =>
    route.request().resourceType() === 'image' ? route.fulfill({ body: buffer }) : undefined,
  );
  await field.open();
  await field.act((control) => control.setValue('/stored.jpg'));
  await field.button('Edit').click();
  await expect(field.tiles).toContainText('Preparing the picture');
  await page.screenshot({ path: info.outputPath('held-up.png') });
  await field.button('Cancel: stored.jpg').click();
  await field.state().toMatchObject({ value: '/stored.jpg', errors: null });
});

test("Cancel leaves a picture valid, whose editor's code is not found", async ({ page, field }) => {
  await page.route(/chunk-\w+\.js/, async (route) => {
    const response = await route.fetch();
    return route.fulfill(/function editPicture/.test(await response.text()) ? { status: 404 } : { response });
  });
  await field.open();
  await field.pick(await named('a.jpg'));
  await field.state().toMatchObject({ value: 'a.jpg', errors: null });
  await field.button('Edit').click();
  await expect(field.tiles.getByRole('alert')).toContainText('did not load');
  await field.button('Cancel: a.jpg').click();
  await field.state().toMatchObject({ value: 'a.jpg', errors: null });
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('a control that outlives its field keeps none of its elements', async ({ page, field }) => {
  await field.open({ multiple: true });
  // Not through the input, which the test's own handle would keep alive.
  await page.evaluate(
    (bytes) =>
      app.field().addFiles(['a.jpg', 'b.jpg'].map((name) => new File([new Uint8Array(bytes)], name))),
    [...(await named('a.jpg')).buffer],
  );
  await page.waitForFunction(() => document.querySelectorAll('intake-field-tile').length === 2);
  await field.state().toMatchObject({ value: ['a.jpg', 'b.jpg'], errors: null });
  await page.evaluate(() => {
    window.gone = [...document.querySelectorAll('intake-field-tile')].map((tile) => new WeakRef(tile));
  });
  await setSignals(page, { present: false });
  const devTools = await page.context().newCDPSession(page);
  const alive = async () => {
    // The page's own query would keep the field until it is read again.
    await page.evaluate(() => void app.field());
    await devTools.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => window.gone.map((tile) => !!tile.deref()));
  };
  await expect.poll(alive).toEqual([false, false]);
});
