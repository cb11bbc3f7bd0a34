import { chance } from '../../soak/chance';
import { BACKENDS, expect, makeNoise, sha256, test } from './test';

const COUNT = Number(process.env.BACKENDS_PICTURES ?? 12);
const SEED = process.env.BACKENDS_SEED ?? '1';
const FORM_SIZE = 12;
const FAULTS = ['cut', 'lost answer', '503', 'expired'];
/** As noise, 6.8 MB: two of Azure's blocks or Supabase's chunks. Firebase's chunks start at 256 KiB. */
const largeSide = (backend) => (backend === 'firebase' ? 550 : 1500);

/** Deals from a shuffled deck, so that even a short run meets each fault. */
function dealer(name, faults, blanks) {
  const random = chance(`${SEED} ${name}`);
  let deck = [];
  return () => {
    if (!deck.length) deck = [...faults, ...Array(blanks)];
    return deck.splice(Math.floor(random() * deck.length), 1)[0];
  };
}

/** Waits until so many pictures are stored. Like a user, it retries those that fail for good. */
function reach(page, count) {
  const isThere = (count) => {
    const statuses = app.store.pictures().map(({ status }) => status);
    if (statuses.includes('failed')) app.store.retry();
    return app.submitted || statuses.filter((status) => status === 'stored').length >= count;
  };
  return page.waitForFunction(isThere, count, { polling: 20, timeout: 180_000 });
}

for (const backend of BACKENDS) {
  test(`${backend} stores each of ${COUNT} pictures once, through faults and reloads`, async ({
    page,
    line,
    open,
  }) => {
    test.setTimeout(240_000 + COUNT * 10_000);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open({ to: backend });
    const { signsAt } = line.server;
    const forUpload = dealer(backend, signsAt ? FAULTS.slice(0, -1) : FAULTS, 8);
    const forSigning = dealer(backend, ['expired'], 3);
    line.fault = ({ method, path }) =>
      path === signsAt ? forSigning() : method === 'GET' ? undefined : forUpload();

    let reloads = 0;
    for (let sent = 0; sent < COUNT; sent += FORM_SIZE) {
      const size = Math.min(FORM_SIZE, COUNT - sent);
      const files = await Promise.all(
        Array.from({ length: size }, (_, at) =>
          makeNoise(`${SEED}-${sent + at}.png`, at === 3 ? largeSide(backend) : 16),
        ),
      );
      await page.setInputFiles('input[type=file]', files);
      await reach(page, 1);
      await page.waitForFunction(() => app.store.draftStatus() === 'saved');
      for (const stored of [size / 4, size / 2]) {
        await reach(page, stored);
        await open({ to: backend });
        reloads++;
      }
      await reach(page, Infinity);

      const urls = await page.evaluate(() => app.submitted);
      const arrived = await Promise.all(urls.map(line.read));
      expect(arrived.map(sha256)).toEqual(files.map(({ buffer }) => sha256(buffer)));
      expect(await line.server.count()).toBe(sent + size);
      await page.evaluate(() => {
        app.photos.reset();
        app.submitted = undefined;
      });
      await page.waitForFunction(() => app.store.draftStatus() === 'empty');
    }

    const met = FAULTS.map((fault) => [fault, line.seen.filter((entry) => entry.fault === fault).length]);
    console.log(
      `${backend}, seed ${SEED}: ${reloads} reloads; ${met.map((pair) => pair.join(' × ')).join(', ')}`,
    );
    if (COUNT >= FORM_SIZE) expect(met.filter(([, times]) => !times)).toEqual([]);
  });
}
