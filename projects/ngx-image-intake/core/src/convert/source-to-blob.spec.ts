/** @jest-environment node */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { sourceToBlob } from './source-to-blob';

let url;
let endless;
const server = createServer((request, response) => {
  if (request.url.startsWith('/endless')) {
    endless = once(response, 'close');
    response.write(Buffer.alloc(1000));
  } else if (request.url === '/missing') response.writeHead(404).end();
  else if (request.url === '/cut')
    response.writeHead(200, { 'content-length': 9 }).write('ab', () => response.destroy());
  else response.writeHead(200, { 'content-type': 'image/png' }).end('bytes');
});
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

it('passes a Blob on, and decodes a data URL', async () => {
  const blob = new Blob(['a']);
  expect(await sourceToBlob(blob)).toBe(blob);
  expect(await (await sourceToBlob(' DATA:,a')).text()).toBe('a');
});

it.each([
  [null, 'invalid-options'],
  ['', 'invalid-options'],
  [{ name: 'a.jpg' }, 'invalid-options'],
  [`/9j/${'A'.repeat(200)}`, 'invalid-data-url'],
])('fetches nothing for %j', (source, code) => expect(sourceToBlob(source)).rejects.toMatchObject({ code }));

it('names a fetched file after its URL', async () => {
  const file = await sourceToBlob(`${url}/a/..%2Fmy%20cat.png?size=a/b`);
  expect([file.name, file.type, await file.text()]).toEqual(['.._my cat.png', 'image/png', 'bytes']);
});

it('fails on an error status and on a cut answer', async () => {
  await expect(sourceToBlob(`${url}/missing`)).rejects.toMatchObject({ code: 'fetch-failed', status: 404 });
  await expect(sourceToBlob(`${url}/cut`)).rejects.toMatchObject({ code: 'fetch-failed' });
});

it('hangs up on an answer of unknown length at the limit', async () => {
  await expect(sourceToBlob(`${url}/endless`, { limits: { maxBytes: 999 } })).rejects.toMatchObject({
    code: 'file-too-large',
    limit: 999,
  });
  await endless;
});

it('rejects with the reason of an abort', async () => {
  const controller = new AbortController();
  server.once('request', () => controller.abort('enough'));
  await expect(sourceToBlob(`${url}/endless`, controller)).rejects.toBe('enough');
});
