import { createHash } from 'node:crypto';
import { cutAfter } from '../../server/lines';
import { KINDS, MB, expect, test } from '../support/upload';

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const byName = (a, b) => a.name.localeCompare(b.name);
const bytesOf = (requests) => requests.reduce((sum, { size }) => sum + size, 0);

/** A fault for the nth request that matches, counted from 1. */
function onNth(n, matches, fault) {
  return (entry) => (matches(entry) && --n === 0 ? fault : undefined);
}

test('200 files arrive whole and once, through cuts, stalls, 503s and a restart', async ({
  page,
  open,
  network,
}) => {
  test.setTimeout(300_000);
  // Each kind of request draws from a stream of its own, so that the faults do not depend on which queue is faster.
  const streams = {};
  const counts = { cut: 0, lostAnswer: 0, stall: 0, busy: 0, restart: 0 };
  network.fault = async ({ method, path, size }) => {
    const kind = method + path.replace(/[0-9a-f]{32}|\?.*/g, '') + path.includes('partNumber');
    const random = (streams[kind] ??= seeded(
      createHash('sha256').update(`6 ${kind}`).digest().readUInt32BE(),
    ));
    const [roll, share] = [random(), random()];
    if (network.seen.length === 250) {
      counts.restart++;
      await network.restart();
    }
    const [name, fault] =
      [
        ['cut', { through: cutAfter(size * share) }, 0.07],
        // The server has stored the file, and the browser never hears of it.
        ['lostAnswer', { onAnswer: () => false }, 0.14],
        ['busy', { status: 503 }, 0.21],
        ['stall', { hang: true }, 0.23],
      ].find(([, , upTo]) => roll < upTo) ?? [];
    if (name) counts[name]++;
    return fault;
  };
  await open();

  const sent = await page.evaluate(async (kinds) => {
    const tuning = { concurrency: 1, retries: 30, retryDelay: 5, stallTimeout: 2000 };
    const queues = kinds.map((kind) => app.service.createQueue(app.demoTransport(kind, 'fast', tuning)));
    const files = Array.from({ length: 200 }, (_, i) => app.file(2000 + ((i * 7919) % 90_000), i + 1));
    window.items = files.map((file, i) => queues[i % queues.length].add(file));
    return Promise.all(files.map(async (file) => ({ name: file.name, hash: await app.hash(file) })));
  }, KINDS);
  await page.waitForFunction(() => items.every((item) => /done|failed/.test(item.status())), null, {
    timeout: 280_000,
    polling: 200,
  });

  expect(await page.evaluate(() => items.flatMap((item) => item.error()?.message ?? []))).toEqual([]);
  expect((await network.stored()).sort(byName)).toEqual(sent.sort(byName));
  for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(0);
});

async function sendLarge(page, kind) {
  return page.evaluate(
    async ([kind, size]) => {
      const file = app.file(size);
      const { last, events } = await app.send(file, app.demoTransport(kind, 'fast', { retryDelay: 50 }));
      const waits = events.filter(({ type }) => type === 'waiting').map(({ error }) => error.code);
      return { end: last?.type, waits, file: { name: file.name, hash: await app.hash(file) } };
    },
    [kind, 100 * MB],
  );
}

test('a 100 MB tus upload that is cut half way sends at most one chunk again', async ({
  page,
  open,
  network,
}) => {
  network.fault = onNth(11, ({ method }) => method === 'PATCH', { through: cutAfter(2 * MB) });
  await open();
  const { end, waits, file } = await sendLarge(page, 'tus');

  expect([end, waits[0]]).toEqual(['done', 'upload-network']);
  expect(await network.stored()).toEqual([file]);
  expect(network.requests('POST')).toHaveLength(1);
  expect(bytesOf(network.requests('PATCH'))).toBeGreaterThan(100 * MB);
  expect(bytesOf(network.requests('PATCH'))).toBeLessThanOrEqual(105 * MB);
});

test('a 100 MB S3 upload that is cut half way sends only its unfinished parts again', async ({
  page,
  open,
  network,
}) => {
  const partOf = ({ path }) => Number(/partNumber=(\d+)/.exec(path)?.[1]);
  let mostAtOnce = 0;
  network.fault = async (entry) => {
    if (entry.method !== 'PUT') return undefined;
    const puts = () => network.requests('PUT');
    // The first part is held until three more have joined it.
    if (puts().length < 4) await expect.poll(() => puts().length).toBeGreaterThanOrEqual(4);
    mostAtOnce = Math.max(mostAtOnce, puts().filter(({ status, closed }) => !status && !closed).length);
    const isFirstTry = puts().filter((put) => partOf(put) === partOf(entry)).length === 1;
    return isFirstTry && [10, 11].includes(partOf(entry)) ? { through: cutAfter(2 * MB) } : undefined;
  };
  await open();
  const { end, file } = await sendLarge(page, 's3-multipart');

  expect(end).toBe('done');
  expect(await network.stored()).toEqual([file]);
  const all = Array.from({ length: 20 }, (_, index) => index + 1);
  const ascending = (a, b) => a - b;
  expect(network.requests('PUT').map(partOf).sort(ascending)).toEqual([...all, 10, 11].sort(ascending));
  expect(mostAtOnce).toBeGreaterThan(1);
  expect(mostAtOnce).toBeLessThanOrEqual(4);
});

for (const kind of ['multipart', 'tus', 's3-multipart']) {
  test(`${kind} arrives over the demo's slow and flaky lines`, async ({ page, open, network }) => {
    await open();
    const [slow, flaky] = await page.evaluate(async (kind) => {
      const results = [];
      for (const line of ['slow', 'flaky']) {
        const file = app.file(100_000, line.length, line);
        const { events } = await app.send(file, app.demoTransport(kind, line, { retryDelay: 10 }));
        const waits = events.filter(({ type }) => type === 'waiting');
        results.push({
          file: { name: line, hash: await app.hash(file) },
          waits: waits.map(({ delay }) => delay),
        });
      }
      return results;
    }, kind);

    expect(await network.stored()).toEqual([slow.file, flaky.file]);
    expect(network.seen.filter(({ path }) => !/^\/api\/(slow|flaky)\//.test(path))).toEqual([]);
    expect(slow.waits).toEqual([]);
    // The flaky line's 503 says "Retry-After: 1".
    expect(Math.max(...flaky.waits)).toBeGreaterThanOrEqual(1000);
  });
}

test('an upload waits while offline, spends no retries on it, and goes on', async ({
  page,
  open,
  network,
}) => {
  await open();
  await page.context().setOffline(true);
  await page.waitForFunction(() => !navigator.onLine);
  await page.evaluate(
    () => void app.open(app.demoTransport('multipart', 'fast', { retries: 1 })).add(app.file(99)),
  );
  await expect(page.locator('li')).toHaveText('1.jpg waiting');
  await page.context().setOffline(false);
  await expect(page.locator('li')).toHaveText('1.jpg done');
  expect(await network.stored()).toHaveLength(1);
});
