import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { photo } from '../support/editing';
import { expect, test } from '../support/field';
import { MB } from '../support/upload';

const named = (name) => photo(name, 600, 400);
const status = (page) => expect(page.locator('output'));
const openDraft = (field) => field.open({}, { name: 'field-draft' });
const storedKeys = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('ngx-image-intake'));
    return result(database.transaction('drafts').objectStore('drafts').count());
  });

test('after a reload the order and the edits are back, and only what is missing is sent', async ({
  page,
  field,
  network,
}) => {
  await openDraft(field);
  network.fault = ({ headers }) => ({ hang: !headers['content-disposition'].includes('a.jpg') });
  await field.pick([await named('a.jpg'), await named('b.jpg')]);
  await expect(field.host.getByRole('img', { name: 'Uploaded' })).toBeVisible();
  await field.button('Edit: b.jpg').click();
  await expect(field.frame).toBeFocused();
  await page.keyboard.press('r');
  await page.keyboard.press('Enter');
  await field.state().toMatchObject({ errors: { uploading: true } });
  await expect.poll(() => page.evaluate(() => app.store.pictures()[1].edit.rotate)).toBe(90);
  await field.button('Move earlier: b.jpg').click();
  await status(page).toHaveText('saved');

  network.fault = () => undefined;
  await openDraft(field);
  await field.state().toMatchObject({
    value: [expect.stringMatching(/^\/api/), expect.stringMatching(/^\/api/)],
    errors: null,
  });
  const [first] = await page.evaluate(() => app.control().value);
  const bytes = await (await page.request.get(network.url + first)).body();
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 400, height: 600 });
  expect((await network.stored()).map(({ name }) => name)).toEqual(['a.jpg', 'b.jpg']);
  expect(
    network.seen.filter(({ headers }) => headers['content-disposition']?.includes('a.jpg')),
  ).toHaveLength(1);
  await field.button('Edit: b.jpg').click();
  await expect(field.frame).toHaveAccessibleDescription(/turned 90/);
  await page.keyboard.press('Escape');

  await field.act((control) => control.reset([]));
  await status(page).toHaveText('empty');
  expect(await storedKeys(page)).toBe(0);
});

for (const [kind, method] of [
  ['tus', 'PATCH'],
  ['s3-multipart', 'PUT'],
]) {
  test(`${kind} goes on from where a reload stopped it`, async ({ page, field, network }) => {
    await page.addInitScript((kind) => localStorage.setItem('kind', kind), kind);
    const raw = { width: 2000, height: 2000, channels: 3 };
    const buffer = await sharp(randomBytes(12e6), { raw }).png({ compressionLevel: 0 }).toBuffer();
    await openDraft(field);
    let passed = 0;
    // The first 5 MB arrive, and then the line goes dead.
    network.fault = ({ method: used, path }) => {
      if (used !== method) return undefined;
      if (kind !== 'tus') return { hang: !/partNumber=1\b/.test(path) };
      return {
        through: async function* (body) {
          for await (const chunk of body) if (passed < 5 * MB) yield ((passed += chunk.length), chunk);
          throw new Error('The line was cut.');
        },
      };
    };
    await field.pick({ name: 'noise.png', mimeType: 'image/png', buffer });
    if (kind === 'tus') await field.state().toMatchObject({ errors: { uploadFailed: true } });
    else {
      const checkpoint = () =>
        page.evaluate(() => JSON.stringify(app.store.store().current.pictures[0]?.parts?.[0].checkpoint));
      await expect.poll(checkpoint).toMatch(/"etags":\{"1"/);
    }
    await status(page).toHaveText('saved');

    const before = network.seen.length;
    network.fault = () => undefined;
    await openDraft(field);
    await field.state().toMatchObject({ value: [expect.stringContaining('/api/')], errors: null });
    const resent = network.seen.slice(before).filter((request) => request.method === method);
    expect(resent.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(buffer.length - 4 * MB);
    expect(await network.stored()).toHaveLength(1);
  });
}

test('a second tab does not send the first one’s draft, and works beside it', async ({
  page,
  context,
  field,
  network,
}) => {
  await openDraft(field);
  network.fault = () => ({ hang: true });
  await field.pick(await named('a.jpg'));
  await expect.poll(() => network.seen.length).toBe(1);
  network.fault = () => undefined;
  const second = await context.newPage();
  await second.goto(page.url());
  await status(second).toHaveText('other-tab');
  await second.locator('input').setInputFiles(await named('b.jpg'));
  await expect(second.getByRole('img', { name: 'Uploaded' })).toBeVisible();
  expect([network.seen.length, await second.evaluate(() => app.control().value.length)]).toEqual([2, 1]);
});

test('an expired draft is deleted with its files', async ({ page, field }) => {
  await openDraft(field);
  await field.pick(await named('a.jpg'));
  await field.state().toMatchObject({ value: [expect.stringContaining('/api/')] });
  await status(page).toHaveText('saved');
  await page.clock.setFixedTime(Date.now() + 25 * 3_600_000);
  await openDraft(field);
  await status(page).toHaveText('empty');
  expect(await storedKeys(page)).toBe(0);
});

for (const [title, method, name] of [
  ['forbidden', ['IDBFactory', 'open'], 'SecurityError'],
  ['full', ['IDBObjectStore', 'put'], 'QuotaExceededError'],
]) {
  test(`a ${title} storage leaves a working field, and the app can tell`, async ({ page, field }) => {
    await page.addInitScript(
      ([[owner, method], name]) => {
        window[owner].prototype[method] = () => {
          throw new DOMException('No.', name);
        };
      },
      [method, name],
    );
    await openDraft(field);
    await field.pick(await named('a.jpg'));
    await field.state().toMatchObject({ value: [expect.stringContaining('/api/')], errors: null });
    await status(page).toHaveText('unavailable');
  });
}
