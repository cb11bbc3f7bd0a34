import { REFUSED } from '../servers/listen';
import { BACKENDS, expect, makeNoise, sha256, test } from './test';

const isUpload = ({ size }) => size > 100_000;

for (const backend of BACKENDS) {
  test(`${backend} reports progress, and a cancel ends the request`, async ({ page, line, open }) => {
    await open({ to: backend });
    line.fault = (entry) => (isUpload(entry) ? 'hold' : undefined);
    await page.evaluate(() => {
      const file = new File([new Uint8Array(1_000_000)], 'a.png', { type: 'image/png' });
      window.upload = app.uploads
        .upload(file, app.transport)
        .subscribe(({ loaded }) => (window.loaded = loaded));
    });
    await page.waitForFunction(() => window.loaded > 0);
    const closed = () => line.seen.filter(isUpload).map((entry) => entry.closed);
    await expect.poll(closed).toEqual([false]);
    await page.evaluate(() => upload.unsubscribe());
    await expect.poll(closed).toEqual([true]);
    expect(await line.server.count()).toBe(0);
  });
}

for (const backend of ['api', 'graphql']) {
  test(`the tile shows the refusal of ${backend} as text`, async ({ page, open }) => {
    await open({ to: backend });
    await page.setInputFiles('input[type=file]', await makeNoise(REFUSED.name));
    await expect(page.locator('intake-field-tile')).toContainText(REFUSED.message);
    expect(await page.evaluate(() => app.photos.valid)).toBe(false);
  });
}

for (const backend of ['azure', 'supabase']) {
  test(`${backend} does not send a large file's first piece again after a reload`, async ({
    page,
    line,
    open,
  }) => {
    await open({ to: backend });
    const isFirstPiece = ({ size }) => size >= 4 * 1024 ** 2;
    line.fault = (entry) => (isUpload(entry) && !isFirstPiece(entry) ? 'hold' : undefined);
    const file = await makeNoise('large.png', 1500);
    await page.setInputFiles('input[type=file]', file);
    await expect
      .poll(() =>
        line.seen
          .filter(isUpload)
          .map(({ closed }) => closed)
          .sort(),
      )
      .toEqual([false, true]);
    // A request of the page's own comes after the answer to the first piece.
    await page.evaluate(() => fetch('/').then(() => undefined));
    await page.waitForFunction(() => app.store.draftStatus() === 'saved');

    line.fault = () => undefined;
    await open({ to: backend });
    const [url] = await (await page.waitForFunction(() => app.submitted)).jsonValue();
    expect(sha256(await line.read(url))).toBe(sha256(file.buffer));
    expect(line.seen.filter(isFirstPiece)).toHaveLength(1);
    // The editor fetches a stored picture, which the CORS rules must allow.
    expect(await page.evaluate(async (url) => (await (await fetch(url)).blob()).size, url)).toBe(
      file.buffer.length,
    );
  });
}

test('azure signs again when the signature has expired, with no failed try', async ({ page, line, open }) => {
  await open({ to: 'azure' });
  const faults = ['expired'];
  line.fault = () => faults.pop();
  const types = await page.evaluate(async () => {
    const types = new Set();
    const file = new File([new Uint8Array(9_000_000)], 'a.png', { type: 'image/png' });
    await app.uploads.upload(file, app.transport).forEach(({ type }) => types.add(type));
    return [...types];
  });
  expect(types).toEqual(['progress', 'done']);
  expect(line.seen.filter(({ status }) => status === 403)).toHaveLength(3);
  expect(line.seen.filter(({ path }) => path === '/api/sas')).toHaveLength(2);
});
