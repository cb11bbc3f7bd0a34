import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test as base } from '../support/upload';

const test = base.extend({
  /** A tus server that judges each finished file by the next of `verdicts`: a status, or nothing to accept it. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  judge: async ({}, use, info) => {
    const judge = { verdicts: [], accepted: [], created: 0, losesAnswer: false };
    let socket;
    const tus = new Server({
      path: '/files',
      datastore: new FileStore({ directory: info.outputPath('tus') }),
      onUploadCreate: async () => (judge.created++, {}),
      onUploadFinish: async (_request, { id }) => {
        if (judge.losesAnswer) socket.destroy();
        judge.losesAnswer = false;
        const status = judge.verdicts.shift();
        if (status) throw { status_code: status, body: 'Not this file' };
        judge.accepted.push(id);
        return {};
      },
    });
    const server = createServer((request, response) => {
      // On a reused connection, the browser would repeat a cut request by itself.
      response.shouldKeepAlive = false;
      socket = request.socket;
      return tus.handle(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(Object.assign(judge, { url: `http://127.0.0.1:${server.address().port}/files` }));
    server.close().closeAllConnections();
  },
});

const OPTIONS = { url: '/api/tus', chunkSize: 100, retryDelay: 1 };

/** Sends a file of three chunks. With `again`, as a retry of the last one. */
const run = (page, options, again = false) =>
  page.evaluate(
    ([options, again]) => app.run(app.file(300), app.lib.tus(options), again ? checkpoint : undefined),
    [{ ...OPTIONS, ...options }, again],
  );
const methods = (network) =>
  network.seen
    .splice(0)
    .map(({ method }) => method)
    .join(' ');

test('an upload is never done unless the server has accepted the file', async ({ page, open, judge }) => {
  const { url } = judge;
  await open();

  await test.step('refused, on a retry, and when it is picked again', async () => {
    judge.verdicts = [422, 422, 422];
    for (const again of [false, true, false])
      expect((await run(page, { url }, again)).error.status).toBe(422);
    const { response } = await run(page, { url }, true);
    expect([judge.created, response.url]).toEqual([4, `${url}/${judge.accepted.pop()}`]);
  });

  await test.step('the server fails after the last byte', async () => {
    Object.assign(judge, { verdicts: [500], created: 0 });
    const { response } = await run(page, { url });
    expect([judge.created, response.url]).toEqual([2, `${url}/${judge.accepted.pop()}`]);
  });

  await test.step('the refusal is lost', async () => {
    Object.assign(judge, { verdicts: [422, 422, 422], losesAnswer: true });
    expect((await run(page, { url })).error.status).toBe(422);
    expect(judge.accepted).toEqual([]);
  });

  await test.step('the acceptance is lost', async () => {
    Object.assign(judge, { verdicts: [], created: 0, losesAnswer: true });
    const { response } = await run(page, { url });
    expect([judge.created, response.url]).toEqual([1, `${url}/${judge.accepted.pop()}`]);
  });
});

test('wrong answers neither end an upload early nor keep it going', async ({ page, open, network }) => {
  await open();
  const isSecondChunk = ({ headers }) => headers['upload-offset'] === '100';

  await test.step('a 500 for a chunk', async () => {
    const faults = [{ status: 500 }];
    network.fault = (entry) => isSecondChunk(entry) && faults.shift();
    expect(await run(page)).toHaveProperty('response');
    expect(methods(network)).toBe('POST PATCH PATCH HEAD PATCH PATCH');
  });

  await test.step('a server that takes no chunk for a finished upload, after a lost answer', async () => {
    network.fault = ({ headers }) =>
      ({ 200: { onAnswer: () => false }, 300: { status: 400, body: 'Upload is already complete.' } })[
        headers['upload-offset']
      ];
    expect(await run(page)).toHaveProperty('response');
    expect(methods(network)).toBe('POST PATCH PATCH PATCH HEAD PATCH');
  });

  for (const offset of [100, 0, 300]) {
    await test.step(`always the offset ${offset}`, async () => {
      network.fault = (entry) =>
        isSecondChunk(entry) && { status: 204, headers: { 'Upload-Offset': offset } };
      const { error } = await run(page, { retries: 1, remember: false });
      expect(error).toMatchObject({ code: 'upload-failed', message: expect.stringContaining('offset') });
      expect(network.seen.splice(0).length).toBeLessThan(10);
    });
  }
});

test('a remembered address that is of no use does not block its file', async ({ page, open, network }) => {
  await open();
  const leaveRecord = async () => {
    network.fault = ({ method }) => method === 'PATCH' && { status: 401 };
    await run(page);
    network.seen.length = 0;
  };
  for (const answer of [
    { status: 400 },
    { status: 405 },
    { status: 200, body: '<html>' },
    { status: 200, headers: { 'Upload-Offset': 7, 'Upload-Length': 7 } },
  ]) {
    await leaveRecord();
    network.fault = ({ method }) => method === 'HEAD' && answer;
    expect(await run(page)).toHaveProperty('response');
    expect(methods(network)).toBe('HEAD POST PATCH PATCH PATCH');
  }

  await leaveRecord();
  network.fault = ({ method }) => method === 'HEAD' && { status: 502 };
  expect((await run(page, { retries: 1 })).error.status).toBe(502);
  expect(await run(page, { retries: 1 }, true)).toHaveProperty('response');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('middleware that repeats its first answer for a key lets the upload through', async ({
  page,
  open,
  network,
}) => {
  const answers = new Map();
  // The creation's answer is lost, and later the upload is said to be gone.
  const faults = { 1: 'lose', 4: 'gone', 5: 'gone' };
  network.fault = ({ headers }) => {
    const [key, fault] = [headers['idempotency-key'], faults[network.seen.length]];
    if (fault === 'gone') return { status: 404 };
    const onAnswer = ({ statusCode, headers }) => {
      answers.set(key, { status: statusCode, headers: { ...headers } });
      return fault !== 'lose';
    };
    return answers.get(key) ?? { onAnswer };
  };
  await open();
  expect(await run(page, { idempotencyHeader: 'Idempotency-Key' })).toHaveProperty('response');

  const keys = network.requests('POST').map(({ headers }) => headers['idempotency-key']);
  expect(keys.map((key) => key === keys[0])).toEqual([true, true, false]);
  expect(await network.stored()).toHaveLength(1);
});

test('an interceptor that prefixes relative URLs sees every request as relative', async ({
  page,
  open,
  network,
}) => {
  await open('upload-gateway');
  for (const url of ['/tus', 'tus']) {
    network.fault = ({ headers }) => headers['upload-offset'] === '100' && { status: 401 };
    expect((await run(page, { url })).error.status).toBe(401);
    network.fault = () => undefined;
    // This one goes on from the record.
    expect((await run(page, { url })).response.url).toMatch(`${network.url}/api/tus/`);
    expect(network.seen.filter(({ headers }) => !headers.authorization)).toEqual([]);
    expect(methods(network)).toBe('POST PATCH PATCH HEAD PATCH PATCH');
  }
});
