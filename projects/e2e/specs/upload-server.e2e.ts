import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { MAX_BYTES } from '../../server/http';
import { startServers } from '../../server/servers';
import { expect, test as base } from '../support/test';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  server: async ({}, use, info) => {
    const folder = info.outputPath('uploads');
    const servers = await startServers({ folder });
    await use({
      url: servers.url,
      onDisk: (part = 'files') => readdirSync(join(folder, part)),
      list: async () => (await fetch(`${servers.url}/api/files`)).json(),
      post: (path, body, headers) => fetch(servers.url + path, { method: 'POST', body, headers }),
    });
    await servers.close();
  },
});

test('files are listed newest first, lie under their ids, and a key stores one once', async ({ server }) => {
  const answers = [];
  for (const [name, key] of [
    ['../../a.jpg', 'one'],
    ['b.jpg', 'two'],
    ['../../a.jpg', 'one'],
  ]) {
    const form = new FormData();
    form.append('file', new File(['abc'], name, { type: 'image/jpeg' }));
    answers.push(await (await server.post('/api/multipart', form, { 'Idempotency-Key': key })).json());
  }
  const [a, b, again] = answers;
  expect(a).toEqual({
    id: a.id,
    name: '../../a.jpg',
    type: 'image/jpeg',
    size: 3,
    url: `/api/files/${a.id}`,
  });
  expect(again).toEqual(a);
  expect(await server.list()).toEqual([b, a]);
  expect(server.onDisk().sort()).toEqual([a.id, `${a.id}.json`, b.id, `${b.id}.json`].sort());
});

for (const [path, type, start] of [
  ['/api/raw', 'image/png', 'abc'],
  [
    '/api/multipart',
    'multipart/form-data; boundary=x',
    '--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nabc',
  ],
]) {
  test(`${path} lists no file before its end, and keeps nothing of a cut one`, async ({ server }) => {
    const upload = request(server.url + path, { method: 'POST', headers: { 'content-type': type } });
    upload.on('error', () => undefined).write(start);
    await expect.poll(server.onDisk).toHaveLength(1);
    expect(await server.list()).toEqual([]);
    upload.destroy();
    await expect.poll(server.onDisk).toEqual([]);
  });

  test(`${path} refuses a body over the limit, though it states no length`, async ({ server }) => {
    const upload = request(server.url + path, { method: 'POST', headers: { 'content-type': type } });
    const answer = new Promise((resolve) => upload.once('response', resolve));
    const block = Buffer.alloc(MAX_BYTES / 200);
    upload.write(start);
    for (let i = 0; i < 200; i++) upload.write(block);
    upload.end();
    expect((await answer).statusCode).toBe(413);
    expect(server.onDisk()).toEqual([]);
  });
}

test('bad requests are refused, and store nothing', async ({ server }) => {
  const json = JSON.stringify;
  const key = '0'.repeat(32);
  const strayKey = new FormData();
  strayKey.append('key', '../stray');
  strayKey.append('file', new File(['abc'], 'a'));
  const cases = [
    [400, '/api/multipart', 'not a form'],
    [400, '/api/multipart', new FormData()],
    [400, '/api/base64', '{'],
    [400, '/api/base64', json({ name: 'a', type: '', data: 'not base64!' })],
    [400, '/api/raw', 'abc', { 'Content-Disposition': "attachment; filename*=UTF-8''%ff" }],
    [403, '/api/raw', 'abc', { 'Sec-Fetch-Site': 'cross-site' }],
    [413, '/api/tus', undefined, { 'Tus-Resumable': '1.0.0', 'Upload-Length': MAX_BYTES + 1 }],
    [413, '/api/sign/put', json({ idempotencyKey: 'a', size: MAX_BYTES + 1 })],
    [400, '/api/sign/part', json({ key, uploadId: '../x', partNumber: 1 })],
    [400, '/api/sign/complete', json({ key, uploadId: key, parts: [null] })],
    [404, '/api/sign/finish', json({ key, name: 'a', type: '', size: 3 })],
    [500, '/api/s3/pictures', strayKey],
  ];
  for (const [status, ...call] of cases) expect((await server.post(...call)).status, call[0]).toBe(status);
  expect((await fetch(`${server.url}/api/s3/pictures/${key}`, { method: 'PUT', body: 'abc' })).status).toBe(
    403,
  );
  expect(server.onDisk()).toEqual([]);
  expect(server.onDisk('s3')).toEqual(['pictures']);
});

test('an uploaded SVG shows but does not run, and HTML is a download', async ({ server, page }) => {
  const store = async (type, body) =>
    server.url + (await (await server.post('/api/raw', body, { 'Content-Type': type })).json()).url;
  const script = '<script>document.documentElement.setAttribute("ran", "")</script>';

  await page.goto(
    await store('image/svg+xml', `<svg xmlns="http://www.w3.org/2000/svg"><rect/>${script}</svg>`),
  );
  await expect(page.locator('svg:not([ran]) > rect')).toHaveCount(1);
  const { headers } = await fetch(await store('text/html', script));
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': 'attachment',
    'x-content-type-options': 'nosniff',
  });
});

test('the arrivals tell what came in, and how often', async ({ server }) => {
  for (const key of ['one', 'one', 'two']) await server.post('/api/raw', 'abc', { 'Idempotency-Key': key });
  const arrivals = await (await fetch(`${server.url}/api/arrivals`)).json();
  expect(arrivals.map(({ repeat }) => repeat)).toEqual([false, true, false]);
  expect(arrivals[0]).toMatchObject({ size: 3, sha256: createHash('sha256').update('abc').digest('hex') });
});

test('a product holds any JSON', async ({ server }) => {
  const url = `${server.url}/api/products/7`;
  expect((await fetch(url)).status).toBe(404);
  for (const product of [{ photos: ['a'] }, [1], null]) {
    await fetch(url, { method: 'PUT', body: JSON.stringify(product) });
    expect(await (await fetch(url)).json()).toEqual(product);
  }
});

test('a private picture needs the token to be stored, read or deleted', async ({ server }) => {
  const headers = { Authorization: 'Bearer demo-token' };
  const form = new FormData();
  form.append('file', new File(['abc'], 'a.jpg', { type: 'image/jpeg' }));
  expect((await server.post('/api/private/pictures', form)).status).toBe(401);
  const { id, url, name } = await (await server.post('/api/private/pictures', form, headers)).json();
  expect([url, name]).toEqual([`/api/private/pictures/${id}`, 'a.jpg']);

  const status = async (path, init) => (await fetch(server.url + path, init)).status;
  expect(await status(url)).toBe(401);
  expect(await status(url, { method: 'DELETE' })).toBe(401);
  expect(await status(`/api/files/${id}`)).toBe(404);
  expect(await (await fetch(server.url + url, { headers })).text()).toBe('abc');
  expect(await status(url, { method: 'DELETE', headers })).toBe(204);
  expect(await status(url, { headers })).toBe(404);
});
