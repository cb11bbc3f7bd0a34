import { KINDS, MB, expect, test } from '../support/upload';

for (const name of ['upload-gateway', 'upload-gateway-fetch']) {
  test(`in the case "${name}", a failure is judged beneath the app's own error`, async ({
    page,
    open,
    network,
  }) => {
    const faults = [{ onAnswer: () => false }, { status: 503 }, { status: 413 }];
    network.fault = () => faults.shift();
    await open(name);
    const { events, error } = await page.evaluate(async () => {
      const sent = await app.send(app.file(9), app.lib.multipart({ url: '/multipart', retryDelay: 1 }));
      const waits = sent.events.flatMap(({ error }) => (error ? `${error.code} ${error.cause.message}` : []));
      return { ...sent, events: waits };
    });
    expect(events).toEqual(['upload-network Sorry', 'upload-refused Sorry']);
    expect(error).toMatchObject({ code: 'upload-refused', status: 413 });
  });
}

test('a redirect is warned of and can be judged, and 303, 307 and 308 work', async ({
  page,
  open,
  network,
}) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  network.fault = ({ path }) => {
    const status = Number(/moved-(\d+)/.exec(path)?.[1]);
    return status && { status, headers: { location: status > 303 ? '/api/multipart' : '/api/files' } };
  };
  // Its interceptor changes every URL, which is no redirect.
  await open('upload-gateway');
  const send = (url, judges = true) =>
    page.evaluate(
      ([url, judges]) => {
        const checkAnswer = ({ response, redirected }) => (
          (window.redirected = redirected),
          'id' in response
        );
        const transport = app.lib.multipart({ url, checkAnswer: judges ? checkAnswer : undefined });
        return app.run(app.file(9), transport).then(({ error }) => [error?.code ?? 'done', redirected]);
      },
      [url, judges],
    );

  expect(await send('/multipart')).toEqual(['done', false]);
  expect(warnings).toEqual([]);
  for (const status of [301, 302]) expect(await send(`/moved-${status}`)).toEqual(['upload-failed', true]);
  expect(warnings[0]).toMatch(/moved-301 was redirected to \S+\/api\/files/);
  for (const status of [307, 308]) expect(await send(`/moved-${status}`)).toEqual(['done', true]);
  expect((await send('/moved-303', false))[0]).toBe('done');
  expect(await network.stored()).toHaveLength(3);
});

/** Starts each upload as the picture store does, and keeps every checkpoint under its file's name. */
const startAll = (page, kinds, size, checkpoints = {}) =>
  page.evaluate(
    async ([kinds, size, checkpoints]) => {
      window.saved = checkpoints;
      const start = async (kind, index) => {
        const connection = await app.demoTransport(kind, 'fast', { retryDelay: 1 }).ɵconnect(app.injector);
        return connection.send(app.file(size, index + 1, kind), {
          signal: new AbortController().signal,
          checkpoint: checkpoints[kind],
          save: async (checkpoint) => void (saved[kind] = checkpoint),
          report: () => undefined,
        });
      };
      window.all = Promise.all(kinds.map(start));
    },
    [kinds, size, checkpoints],
  );
const finishAll = (page) => page.evaluate(() => all);
const readSaved = (page) => page.evaluate(() => saved);

test('no transport stores a file twice when the page goes around its last answer', async ({
  page,
  open,
  network,
}) => {
  // The servers take every file, and the page never hears of it.
  const isLast = ({ method, path }) =>
    method === 'PATCH' || /(multipart|raw|base64|finish|complete)$/.test(path);
  network.fault = (entry) => {
    if (!isLast(entry)) return undefined;
    if (entry.method === 'PATCH' && !entry.size) return { status: 503 };
    return { onAnswer: () => false };
  };
  await open();
  await startAll(page, KINDS, 5000);
  await page.evaluate(() => void all.catch(() => undefined));
  await expect.poll(async () => (await network.stored()).length).toBe(KINDS.length);
  const unanswered = await readSaved(page);

  await open();
  network.fault = () => undefined;
  await startAll(page, KINDS, 5000, unanswered);
  const responses = await finishAll(page);

  // This time the page hears, and goes before it has noted that.
  const answered = await readSaved(page);
  await open();
  await startAll(page, KINDS, 5000, answered);
  expect(await finishAll(page)).toEqual(responses);
  expect((await network.stored()).map(({ name }) => name).sort()).toEqual([...KINDS].sort());
  expect(network.requests('PUT')).toHaveLength(2);
});

test('tus and S3 multipart go on from a checkpoint, without localStorage', async ({
  page,
  open,
  network,
}) => {
  const kinds = ['tus', 's3-multipart'];
  const pieceOf = ({ path, headers }) => /partNumber=\d/.exec(path)?.[0] ?? headers['upload-offset'];
  const second = [`${5 * MB}`, 'partNumber=2'];
  network.fault = (entry) => second.includes(pieceOf(entry)) && { hang: true };
  await open();
  await startAll(page, kinds, 6 * MB);
  await expect.poll(() => network.seen.map(pieceOf)).toEqual(expect.arrayContaining(second));
  await page.waitForFunction(() => saved['s3-multipart'].state.open.etags[1]);
  const checkpoints = await readSaved(page);
  await page.evaluate(() => localStorage.clear());

  await open();
  network.fault = () => undefined;
  network.seen.length = 0;
  await startAll(page, kinds, 6 * MB, checkpoints);
  await finishAll(page);
  expect(network.seen.flatMap((entry) => pieceOf(entry) ?? []).sort()).toEqual(second);
  const hashes = await page.evaluate(
    (size) => Promise.all([1, 2].map((i) => app.hash(app.file(size, i)))),
    6 * MB,
  );
  expect((await network.stored()).map(({ hash }) => hash).sort()).toEqual(hashes.sort());
});
