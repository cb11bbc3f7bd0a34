import { MB, expect, test } from '../support/upload';

const xml = (code, message = '') => `<Error><Code>${code}</Code><Message>${message}</Message></Error>`;
const refuse = (status, code, message) => ({
  status,
  body: xml(code, message),
  headers: { 'access-control-allow-origin': '*' },
});
const isTransfer = ({ method, path }) => method !== 'OPTIONS' && path.startsWith('/api/s3/');

// The page gets `s3(kind, options)`, a transport whose storage is on another origin, as a real bucket is.
test.beforeEach(async ({ page, open, network }) => {
  await open();
  await page.evaluate((origin) => {
    window.calls = [];
    window.alter = (signed) => signed;
    const ask =
      (step) =>
      async ({ file, ...rest }) => {
        calls.push(step);
        const body = JSON.stringify({ name: file.name, type: file.type, size: file.size, ...rest });
        const response = await fetch(`/api/sign/${step}`, { method: 'POST', body });
        if (!response.ok) throw response;
        const answer = await response.json();
        return alter({ ...answer, url: origin + answer.url });
      };
    const callbacks = {
      s3Put: { sign: ask('put'), complete: ask('finish') },
      s3Post: { sign: ask('post'), complete: ask('finish') },
      s3Multipart: { create: ask('create'), signPart: ask('part'), complete: ask('complete') },
    };
    window.s3 = (kind, options) => app.lib[kind]({ retryDelay: 1, ...callbacks[kind], ...options });
  }, network.otherOrigin);
});

const send = (page, kind, options = {}) =>
  page.evaluate(
    async ([kind, options]) => ({ ...(await app.send(app.file(5000), s3(kind, options))), calls }),
    [kind, options],
  );

for (const kind of ['s3Put', 's3Multipart']) {
  test(`${kind} signs again when the storage says that a URL has expired`, async ({ page, network }) => {
    await page.evaluate(() => {
      let aged = 0;
      alter = (signed) => ({
        ...signed,
        url: signed.url.replace(/X-Amz-Date=\d{4}/, (date) => (aged++ ? date : 'X-Amz-Date=2020')),
      });
    });
    const { last } = await send(page, kind, { retries: 0 });
    expect(last?.type).toBe('done');
    expect(network.requests('PUT').map(({ status }) => status)).toEqual([403, 200]);
    expect(await network.stored()).toHaveLength(1);
  });
}

test('s3Post signs again for an expired policy, but only once', async ({ page, network }) => {
  network.fault = (entry) =>
    isTransfer(entry) && refuse(403, 'AccessDenied', 'Invalid according to Policy: Policy expired.');
  const { error, calls } = await send(page, 's3Post');
  expect(calls).toEqual(['post', 'post']);
  expect(error).toMatchObject({
    status: 403,
    message: 'The permission to upload has expired (AccessDenied).',
  });
});

test('s3Post reports the key that it sent, where the key holds ${filename}', async ({ page, network }) => {
  const { last } = await page.evaluate(() => {
    alter = (signed) => ({ ...signed, fields: { ...signed.fields, key: '${filename}' } });
    return app.send(app.file(9, 1, `folder/${'a'.repeat(32)}`), s3('s3Post'));
  });
  expect(last.response.id).toBe('a'.repeat(32));
  expect(await network.stored()).toHaveLength(1);
});

test('s3Post finds the key in a field that is spelled Key', async ({ page, network }) => {
  network.fault = (entry) => isTransfer(entry) && { ...refuse(204), body: '' };
  const { last } = await page.evaluate(() => {
    alter = (signed) => ({ ...signed, fields: { Key: 'album/${filename}' } });
    return app.send(app.file(9), s3('s3Post', { complete: undefined }));
  });
  expect(last.response.key).toBe('album/1.jpg');
});

test('a `complete` that returns a failed Response fails, and a second retry sends the file again', async ({
  page,
  network,
}) => {
  for (const kind of ['s3Put', 's3Multipart']) {
    network.seen.length = 0;
    const outcomes = await page.evaluate(async (kind) => {
      const statuses = [500, 500, 200];
      const transport = s3(kind, { complete: () => new Response('No', { status: statuses.shift() }) });
      const first = await app.run(app.file(9), transport);
      return [first.error, (await app.run(app.file(9), transport, checkpoint)).response.status];
    }, kind);
    expect(outcomes).toMatchObject([{ code: 'upload-refused', status: 500 }, 200]);
    expect(network.requests('PUT')).toHaveLength(2);
  }
});

test('a `complete` that meets NoSuchUpload starts the upload anew', async ({ page, network }) => {
  const refusals = [
    refuse(404, 'NoSuchUpload'),
    { status: 500, body: JSON.stringify({ name: 'NoSuchUpload' }) },
  ];
  network.fault = ({ path }) => path.endsWith('complete') && refusals.shift();
  const { calls } = await send(page, 's3Multipart');
  expect(calls).toEqual(Array(3).fill(['create', 'part', 'complete']).flat());
  expect(await network.stored()).toHaveLength(1);
});

test('a checkpoint for another bucket does not stand in for sending', async ({ page, network }) => {
  await page.evaluate(async () => {
    await app.run(app.file(9), s3('s3Put'));
    alter = (signed) => ({ ...signed, url: signed.url.replace(/^http:..[^/]+/, location.origin) });
    await app.run(app.file(9), s3('s3Put'), checkpoint);
  });
  expect(network.requests('PUT').map(({ headers }) => `http://${headers.host}`)).toEqual([
    network.otherOrigin,
    network.url,
  ]);
});

test('a wrong signature is refused, with the code and the body, and not retried', async ({ page }) => {
  await page.evaluate(() => {
    alter = (signed) => ({ ...signed, url: signed.url.replace(/Signature=\w{8}/, 'Signature=00000000') });
  });
  const { error, calls } = await send(page, 's3Put');
  expect(calls).toEqual(['put']);
  expect(error).toMatchObject({
    code: 'upload-refused',
    status: 403,
    body: expect.stringContaining('<Error>'),
  });
  expect(error.message).toContain('SignatureDoesNotMatch');
});

test("S3's passing errors are retried, and a failed `complete` does not send the file again", async ({
  page,
  network,
}) => {
  const refusals = [refuse(500, 'InternalError'), refuse(400, 'RequestTimeout'), refuse(503, 'SlowDown')];
  const finishes = [{ status: 503 }];
  network.fault = (entry) =>
    (isTransfer(entry) ? refusals : entry.path.endsWith('finish') ? finishes : []).shift();
  const { last, calls } = await send(page, 's3Put');
  expect(last?.type).toBe('done');
  expect(calls).toEqual(['put', 'put', 'put', 'put', 'finish', 'finish']);
});

test('a multipart upload that the storage has dropped starts anew', async ({ page, network }) => {
  const refusals = [refuse(404, 'NoSuchUpload')];
  network.fault = (entry) => isTransfer(entry) && refusals.shift();
  expect((await send(page, 's3Multipart')).calls).toEqual(['create', 'part', 'create', 'part', 'complete']);
  expect(await network.stored()).toHaveLength(1);
});

test('an ETag that CORS hides is named as the cause, where it is needed', async ({ page, network }) => {
  const put = () => page.evaluate(() => app.send(app.file(9), s3('s3Put', { complete: undefined })));
  const key = expect.stringMatching(/^\w{32}$/);
  expect((await put()).last.response).toEqual({ key, etag: expect.stringMatching(/^"\w{32}"$/) });

  network.fault = () => ({ onAnswer: ({ headers }) => delete headers['access-control-expose-headers'] });
  expect((await put()).last.response).toEqual({ key, etag: null });
  const { error } = await send(page, 's3Multipart');
  expect(error).toMatchObject({
    code: 'cors-blocked',
    message: expect.stringMatching(/ETag.*ExposeHeaders/),
  });
});

test('pause keeps the finished parts, and cancel calls `abort`', async ({ page, network }) => {
  const parts = () => network.requests('PUT').map(({ path }) => /partNumber=(\d+)/.exec(path)[1]);
  network.fault = ({ method, path }) => method === 'PUT' && path.includes('partNumber=2') && { hang: true };
  await page.evaluate((size) => {
    const abort = ({ key, uploadId }) => void (window.aborted = { key, uploadId });
    window.item = app.open(s3('s3Multipart', { parallelParts: 1, abort })).add(app.file(size));
  }, 11 * MB);
  await expect.poll(parts).toEqual(['1', '2']);

  await page.evaluate(() => item.pause());
  await expect.poll(() => network.requests('PUT')[1].closed).toBe(true);
  await page.evaluate(() => item.resume());
  await expect.poll(parts).toEqual(['1', '2', '2']);

  expect(await page.evaluate(() => window.aborted)).toBeUndefined();
  await page.evaluate(() => item.cancel());
  const { key, uploadId } = await (await page.waitForFunction(() => window.aborted)).jsonValue();
  expect(network.requests('PUT')[0].path).toMatch(new RegExp(`${key}\\?.*uploadId=${uploadId}`));
});
