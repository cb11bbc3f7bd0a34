import { createHash } from 'node:crypto';
import { expect, test } from '../support/upload';

const SIZE = 300_000;
const offsets = (network) => network.requests('PATCH').map(({ headers }) => Number(headers['upload-offset']));
const records = (page) => page.evaluate(() => Object.values(localStorage).map((value) => JSON.parse(value)));

/** Queues a file of three chunks. All seeds give files of one name, size, type and date. */
function add(page, seed = 1, options = {}) {
  return page.evaluate(
    ([size, seed, options]) => {
      const transport = app.lib.tus({ url: '/api/tus', chunkSize: 100_000, retryDelay: 1, ...options });
      const file = app.file(size, seed, 'crop.jpg');
      window.item = (app.queue() ?? app.open(transport)).add(file);
      return app.hash(file).then((hash) => ({ name: file.name, hash }));
    },
    [SIZE, seed, options],
  );
}

/** Starts an upload whose last chunk hangs. Later requests pass. */
async function startAndHold(page, network, options) {
  network.fault = ({ headers }) => headers['upload-offset'] === '200000' && { hang: true };
  const file = await add(page, 1, options);
  await expect.poll(() => offsets(network)).toEqual([0, 100_000, 200_000]);
  network.fault = () => undefined;
  network.seen.length = 0;
  return file;
}

const finished = (page) => expect(page.locator('li').last()).toHaveText('crop.jpg done');

test.beforeEach(({ open }) => open());

test('the same file resumes after a reload, and its record goes when it is done', async ({
  page,
  open,
  network,
}) => {
  const file = await startAndHold(page, network);
  await open();
  await add(page);
  await finished(page);

  expect(network.seen.map(({ method }) => method)).toEqual(['HEAD', 'PATCH']);
  expect(offsets(network)).toEqual([200_000]);
  expect(await network.stored()).toEqual([file]);
  expect(await records(page)).toEqual([]);
});

test('another crop of the same name, size and date does not resume into it', async ({
  page,
  open,
  network,
}) => {
  await startAndHold(page, network);
  await open();
  const other = await add(page, 2);
  await finished(page);

  expect(offsets(network)).toEqual([0, 100_000, 200_000]);
  expect(await network.stored()).toEqual([other]);
  expect(await records(page)).toHaveLength(1);
});

test('a version 1 record, as browsers hold it, still resumes', async ({ page, network }) => {
  const tus = (method, url, headers, body) =>
    fetch(url, { method, body, headers: { 'Tus-Resumable': '1.0.0', ...headers } });
  const created = await tus('POST', `${network.url}/api/tus`, { 'Upload-Length': '11' });
  const url = network.url + created.headers.get('Location');
  await tus(
    'PATCH',
    url,
    { 'Upload-Offset': '0', 'Content-Type': 'application/offset+octet-stream' },
    'hello ',
  );
  network.seen.length = 0;

  // Never change these lines to make the test pass: they are what earlier releases wrote.
  const helloWorld = 'b94d27b9934d3e08a52e52d7da7dabfac484efe37a5380ee9088f7ace2efcde9';
  const identity = `["${network.url}/api/tus",[["filename","a.txt"],["filetype","text/plain"]],["${helloWorld}"]]`;
  const key = `ngx-image-intake:tus:${createHash('sha256').update(identity).digest('hex')}`;
  const record = `{"version":1,"url":"${url}","owner":"00112233445566778899aabbccddeeff","savedAt":1767225600000}`;

  const { last } = await page.evaluate(
    ([key, record]) => {
      localStorage.setItem(key, record);
      return app.send(
        new File(['hello world'], 'a.txt', { type: 'text/plain' }),
        app.lib.tus({ url: '/api/tus' }),
      );
    },
    [key, record],
  );
  expect(last).toEqual({ type: 'done', response: { url } });
  expect(offsets(network)).toEqual([6]);
  expect((await network.stored()).map(({ hash }) => hash)).toEqual([helloWorld]);
});

for (const [what, damage] of [
  ['is not JSON', () => '{"version":1,'],
  ['is of a later version', (record) => JSON.stringify({ ...record, version: 2 })],
  [
    'names an upload that is gone',
    (record) => JSON.stringify({ ...record, url: record.url.replace(/\w{32}$/, '0'.repeat(32)) }),
  ],
]) {
  test(`a record that ${what} gives a new upload`, async ({ page, open, network }) => {
    const file = await startAndHold(page, network);
    const [record] = await records(page);
    await open();
    await page.evaluate((value) => localStorage.setItem(localStorage.key(0), value), damage(record));
    await add(page);
    await finished(page);
    expect(offsets(network)).toEqual([0, 100_000, 200_000]);
    expect(await network.stored()).toEqual([file]);
  });
}

for (const [what, options, isFull] of [
  ['as usual', {}, false],
  ['with remember: false', { remember: false }, false],
  ['when storage is full', {}, true],
]) {
  test(`pause and resume keep the offset, even past a 503 for the HEAD, ${what}`, async ({
    page,
    network,
  }) => {
    if (isFull) {
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
    }
    const file = await startAndHold(page, network, options);
    await page.evaluate(() => item.pause());
    await expect(page.locator('li')).toHaveText('crop.jpg paused');
    expect(await records(page)).toHaveLength(what === 'as usual' ? 1 : 0);

    network.fault = () => network.seen.length === 1 && { status: 503 };
    await page.evaluate(() => item.resume());
    await finished(page);
    expect(network.seen.map(({ method }) => method)).toEqual(['HEAD', 'HEAD', 'PATCH']);
    expect(await network.stored()).toEqual([file]);
  });
}

test('cancel deletes the upload and its record', async ({ page, network }) => {
  await startAndHold(page, network);
  await page.evaluate(() => item.cancel());
  await expect
    .poll(() => network.seen.map(({ method, status }) => `${method} ${status}`))
    .toEqual(['DELETE 204']);
  expect(await records(page)).toEqual([]);
});

test('the same file twice at once gives two uploads', async ({ page, network }) => {
  await startAndHold(page, network);
  await add(page);
  await finished(page);
  expect(network.seen.map(({ method }) => method)).toEqual(['POST', 'PATCH', 'PATCH', 'PATCH']);
});

test('cancelling a paused upload does not delete what its twin has finished', async ({ page, network }) => {
  await startAndHold(page, network);
  await page.evaluate(() => item.pause());
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
  await add(page);
  await finished(page);
  await page.evaluate(() => app.queue().items()[0].cancel());
  await add(page, 2);
  await finished(page);
  expect(offsets(network)).toEqual([200_000, 0, 100_000, 200_000]);
  expect(network.requests('DELETE')).toEqual([]);
});

test('a 409 for a chunk is retried, and a 409 for the creation is not', async ({ page, network }) => {
  network.fault = () => network.seen.length === 2 && { status: 409 };
  await add(page);
  await finished(page);

  network.seen.length = 0;
  network.fault = () => ({ status: 409 });
  await add(page, 2);
  await expect(page.locator('li').last()).toHaveText('crop.jpg failed');
  expect(network.seen).toHaveLength(1);
});

test('a server that is not a tus server is named as the cause', async ({ page, network }) => {
  network.fault = () => ({ status: 200 });
  const { error } = await page.evaluate(() => app.send(app.file(9), app.lib.tus({ url: '/api/tus' })));
  expect(error).toMatchObject({ code: 'upload-failed', message: expect.stringContaining('tus server') });
});

test('a tus server on another origin works', async ({ page, network }) => {
  const file = await add(page, 1, { url: `${network.otherOrigin}/api/tus` });
  await finished(page);
  expect(await page.evaluate(() => item.response().url)).toContain(`${network.otherOrigin}/api/tus/`);
  expect(await network.stored()).toEqual([file]);
});
