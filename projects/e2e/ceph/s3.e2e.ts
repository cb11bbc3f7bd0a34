import { expect, test as base } from '../support/test';
import { openBackend } from './backend';
import { startCeph } from './cluster';

const MB = 1024 ** 2;
const LONG_AGO = { signingDate: new Date(Date.now() - 600_000), expiresIn: 1 };
let buckets = 0;

const test = base.extend({
  ceph: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const ceph = await startCeph();
      await use(ceph);
      await ceph.close();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  /** The page gets `s3(kind, options)`. A step or part that is named in `held` never gets its answer. */
  backend: async ({ ceph, site, page, openCase }, use) => {
    const backend = await openBackend(ceph, `bucket-${++buckets}`, site.url);
    await page.exposeFunction('answer', backend.answer);
    await page.addInitScript(() => {
      window.held = [];
      const ask =
        (step) =>
        async ({ file: { size, type }, idempotencyKey, key, uploadId, partNumber, parts }) => {
          const body = { size, type, idempotencyKey, key, uploadId, partNumber, parts };
          const { status, value } = await answer(step, body);
          if (held.includes(step + (partNumber ?? ''))) await new Promise(() => undefined);
          return status === 200 ? value : Response.json(value, { status });
        };
      const steps = ['create', 'signPart', 'listParts', 'complete', 'abort'];
      const callbacks = {
        s3Put: { sign: ask('put') },
        s3Post: { sign: ask('post') },
        s3Multipart: { parallelParts: 1, ...Object.fromEntries(steps.map((step) => [step, ask(step)])) },
      };
      window.s3 = (kind, options) =>
        app.lib[kind]({ retryDelay: 1, retries: 2, ...callbacks[kind], ...options });
    });
    await openCase('upload');
    await use(backend);
    backend.close();
  },
});

const send = (page, kind, size, checkpoint?) =>
  page.evaluate(
    ([kind, size, checkpoint]) => app.run(app.file(size), s3(kind), checkpoint),
    [kind, size, checkpoint],
  );

async function expectOnly(page, backend, size) {
  const hash = await page.evaluate((size) => app.hash(app.file(size)), size);
  expect(await backend.objects()).toMatchObject([{ type: 'image/jpeg', hash }]);
  expect(await backend.openUploads()).toEqual([]);
}

/** Starts an upload of three parts, lets it come as far as `step`, and reloads the page. */
async function interrupt(page, backend, step) {
  await page.evaluate(
    ([step, size]) => void (held.push(step), app.run(app.file(size), s3('s3Multipart'))),
    [step, 11 * MB],
  );
  await expect.poll(() => backend.calls.at(-1)).toBe(step);
  const saved = await page.evaluate(() => checkpoint);
  await page.reload();
  await page.waitForFunction(() => 'app' in window);
  backend.calls.length = 0;
  return saved;
}

for (const [kind, size] of [
  ['s3Put', 0],
  ['s3Put', 11 * MB],
  ['s3Post', 100_000],
  ['s3Multipart', 0],
  ['s3Multipart', 5 * MB],
  ['s3Multipart', 10 * MB + 1],
]) {
  test(`${kind} stores ${size} bytes, with their type`, async ({ page, backend }) => {
    expect(await send(page, kind, size)).toHaveProperty('response.key');
    await expectOnly(page, backend, size);
  });
}

for (const [kind, step, tweak] of [
  ['s3Put', 'put', LONG_AGO],
  ['s3Post', 'post', { Expires: -60 }],
  ['s3Multipart', 'part', LONG_AGO],
]) {
  test(`${kind} signs again after its permission has expired`, async ({ page, backend }) => {
    backend.tweaks[step].push(tweak);
    // Ceph refuses an expired URL in a way that the browser reports as a lost connection, so that takes a retry.
    const retries = kind === 's3Post' ? 0 : 1;
    const { error } = await page.evaluate(
      ([kind, retries]) => app.run(app.file(9), s3(kind, { retries })),
      [kind, retries],
    );
    expect(error).toBeUndefined();
    await expectOnly(page, backend, 9);
  });
}

test('a POST policy refuses a size or a type, and that is not retried', async ({ page, backend }) => {
  expect((await send(page, 's3Post', 100_001)).error).toMatchObject({
    code: 'upload-refused',
    message: 'The file is larger than the storage accepts (EntityTooLarge).',
  });
  expect(backend.calls).toEqual(['post']);
  backend.tweaks.post.push(...Array(9).fill({ Conditions: [['eq', '$Content-Type', 'image/png']] }));
  expect((await send(page, 's3Post', 9)).error).toMatchObject({ code: 'upload-refused', status: 403 });
  expect(backend.calls).toEqual(['post', 'post']);
  expect(await backend.objects()).toEqual([]);
});

test('a POST reports the key that ${filename} gives', async ({ page, backend }) => {
  backend.tweaks.post.push({ Key: 'album/${filename}' });
  const { response } = await page.evaluate(() => app.run(app.file(9, 1, 'Grüner Baum.jpg'), s3('s3Post')));
  expect(response.key).toBe('album/Grüner Baum.jpg');
  expect(await backend.objects()).toMatchObject([{ key: response.key }]);
});

test('a cancel aborts the upload, and leaves no parts', async ({ page, backend }) => {
  await page.evaluate((size) => {
    held.push('signPart2');
    window.item = app.open(s3('s3Multipart')).add(app.file(size));
  }, 11 * MB);
  await expect.poll(() => backend.calls.at(-1)).toBe('signPart2');
  expect(await backend.openUploads()).toHaveLength(1);
  await page.evaluate(() => item.cancel());
  await expect.poll(backend.openUploads).toEqual([]);
  expect(await backend.objects()).toEqual([]);
});

test('after a reload, ListParts overrules the checkpoint either way', async ({ page, backend }) => {
  const checkpoint = await interrupt(page, backend, 'signPart3');
  const { etags } = checkpoint.state.open;
  // The answer for part 2 was lost, and the storage has no part 3.
  checkpoint.state.open.etags = { 1: etags[1], 3: etags[2] };
  expect(await send(page, 's3Multipart', 11 * MB, checkpoint)).toHaveProperty('response');
  expect(backend.calls).toEqual(['listParts', 'signPart3', 'complete']);
  await expectOnly(page, backend, 11 * MB);
});

test('a reload that loses the answer of `complete` sends nothing again', async ({ page, backend }) => {
  const checkpoint = await interrupt(page, backend, 'complete');
  await expect.poll(backend.objects).toHaveLength(1);
  expect(await send(page, 's3Multipart', 11 * MB, checkpoint)).toHaveProperty('response');
  expect(backend.calls).toEqual(['complete']);
  await expectOnly(page, backend, 11 * MB);
});

for (const step of ['listParts', 'a part']) {
  test(`an upload that the storage has dropped starts anew when ${step} finds that`, async ({
    page,
    backend,
  }) => {
    const checkpoint = await interrupt(page, backend, 'signPart3');
    const { upload } = checkpoint.state.open;
    await backend.steps.abort(upload);
    const result = await page.evaluate(
      ([size, checkpoint, lists]) =>
        app.run(app.file(size), s3('s3Multipart', lists ? {} : { listParts: undefined }), checkpoint),
      [11 * MB, checkpoint, step === 'listParts'],
    );
    expect(result).toEqual({ response: { key: upload.key } });
    expect(backend.calls.slice(1)).toEqual(['create', 'signPart1', 'signPart2', 'signPart3', 'complete']);
    await expectOnly(page, backend, 11 * MB);
  });
}

test('Ceph answers 500 to the completion of a dropped upload, and one retry mends that', async ({
  page,
  backend,
}) => {
  const saved = await interrupt(page, backend, 'signPart3');
  const { upload, etags } = saved.state.open;
  await backend.steps.abort(upload);
  etags[3] = etags[2];
  expect((await send(page, 's3Multipart', 11 * MB, saved)).error.status).toBe(500);
  const retry = await send(page, 's3Multipart', 11 * MB, await page.evaluate(() => checkpoint));
  expect(retry).toEqual({ response: { key: upload.key } });
  await expectOnly(page, backend, 11 * MB);
});

test('parts that the storage does not know give a new upload, and the old one is aborted', async ({
  page,
  backend,
}) => {
  const checkpoint = await interrupt(page, backend, 'signPart3');
  checkpoint.state.open.etags[3] = `"${'0'.repeat(32)}"`;
  expect(await send(page, 's3Multipart', 11 * MB, checkpoint)).toHaveProperty('response');
  await expectOnly(page, backend, 11 * MB);
});

test("the storage's smallest part is the client's", async ({ page, backend }) => {
  const checkpoint = await interrupt(page, backend, 'signPart1');
  // No option allows this size, so it is brought in through the checkpoint.
  checkpoint.state.open.partSize = 5 * MB - 1;
  const { error } = await send(page, 's3Multipart', 11 * MB, checkpoint);
  expect(error).toMatchObject({ code: 'upload-refused', status: 400 });
  // A retry is refused in the same way, and then starts anew with parts of 5 MiB.
  expect(await send(page, 's3Multipart', 11 * MB, await page.evaluate(() => checkpoint))).toHaveProperty(
    'response',
  );
  await expectOnly(page, backend, 11 * MB);
});
