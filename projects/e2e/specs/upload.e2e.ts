import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KINDS, MB, expect, test } from '../support/upload';

test('one at a time: B is removed and never sent, A hangs, fails and is retried, C starts', async ({
  page,
  open,
  network,
}) => {
  const names = () => network.seen.map(({ headers }) => headers['content-disposition'].split("''")[1]);
  network.fault = () => network.seen.length === 1 && { hang: true };
  await page.clock.install();
  await open();
  await page.evaluate(() => {
    const queue = app.open(
      app.demoTransport('raw', 'fast', { concurrency: 1, retries: 0, stallTimeout: 600_000 }),
    );
    ['A', 'B', 'C'].map((name, i) => queue.add(app.file(1000, i + 1, name)))[1].remove();
  });
  await expect(page.locator('li')).toHaveText(['A uploading', 'C queued']);
  await expect(page.locator('progress').first()).toHaveAttribute('value', '1');
  await expect.poll(names).toEqual(['A']);

  await page.clock.fastForward(700_000);
  await expect(page.locator('li')).toHaveText(['A failed', 'C done']);
  expect(await page.evaluate(() => app.queue().items()[0].error().code)).toBe('upload-stalled');
  await expect.poll(() => network.seen[0].closed).toBe(true);

  await page.evaluate(() => app.queue().items()[0].retry());
  await expect(page.locator('li')).toHaveText(['A done', 'C done']);
  expect(names()).toEqual(['A', 'C', 'A']);
});

test("an auth interceptor reaches the app's own server and no presigned URL", async ({
  page,
  open,
  network,
}) => {
  await open();
  await page.evaluate(async (kinds) => {
    for (const kind of kinds) await app.send(app.file(1000), app.demoTransport(kind));
  }, KINDS);

  const headersAt = (pattern) =>
    network.seen.filter(({ path }) => pattern.test(path)).map(({ headers }) => headers.authorization);
  expect(await network.stored()).toHaveLength(KINDS.length);
  expect(headersAt(/^\/api\/(multipart|raw|base64|tus)/)).toEqual(Array(5).fill('Bearer test'));
  expect(headersAt(/^\/api\/s3\//)).toEqual([undefined, undefined, undefined]);
});

for (const kind of ['multipart', 'tus']) {
  test(`${kind} on fetch shows an indeterminate bar that completes`, async ({ page, open, network }) => {
    let release;
    network.fault = ({ size }) => size > 0 && new Promise((resolve) => (release = resolve));
    await open('upload-fetch');
    await page.evaluate((kind) => void app.open(app.demoTransport(kind)).add(app.file(500_000)), kind);

    await expect.poll(() => release).toBeDefined();
    await expect(page.locator('progress:indeterminate')).toBeVisible();
    expect(await page.evaluate(() => app.queue().progress())).toBeNull();
    release();
    await expect(page.locator('progress')).toHaveAttribute('value', '1');
    await expect(page.locator('#status')).toHaveText('done');
  });
}

for (const [name, kind] of [
  ['upload', 'multipart'],
  ['upload-fetch', 's3-put'],
]) {
  test(`${kind} in the case "${name}" shows real progress, and cancel ends the request`, async ({
    page,
    open,
    network,
  }) => {
    // Nobody reads the body, so the transfer stops once the system's buffers are full.
    network.fault = ({ size }) => size > MB && new Promise(() => undefined);
    await open(name);
    await page.evaluate(
      ([kind, size]) => void app.open(app.demoTransport(kind)).add(app.file(size)),
      [kind, 40 * MB],
    );
    await expect(page.locator('progress')).toHaveAttribute('value', /^0\.\d+/);

    const failed = page.waitForEvent('requestfailed');
    await page.evaluate(() => app.queue().cancel());
    expect((await failed).failure().errorText).toBe('net::ERR_ABORTED');
    await expect(page.locator('li')).toHaveText('1.jpg cancelled');
    expect(await network.stored()).toEqual([]);
  });
}

for (const [name, zone] of [
  ['upload-fields', true],
  ['upload', false],
]) {
  test(`the view shows a success and a failure, ${zone ? 'with' : 'without'} zone.js`, async ({
    page,
    open,
  }) => {
    await open(name, { zone });
    const upload = (url) =>
      page.evaluate((url) => {
        app.service.upload(app.file(1000), app.lib.multipart({ url })).subscribe({
          next: (event) => app.show(event.response?.name ?? event.type),
          error: (error) => app.show(`${error.code} ${error.status} ${error.body.message}`),
        });
      }, url);

    await upload('/api/multipart');
    await expect(page.locator('output')).toHaveText('1.jpg');
    await upload('/api/nowhere');
    await expect(page.locator('output')).toHaveText('upload-refused 404 There is nothing at this address.');
  });
}

test('with zone.js, a queue works outside the zone and its view follows', async ({ page, open, network }) => {
  network.fault = () => network.seen.length === 1 && { status: 503 };
  await open('upload', { zone: true });
  await page.evaluate(() => {
    window.zones = [];
    const url = () => (zones.push(Zone.current.name), '/api/raw');
    act(() => app.open(app.lib.rawBody({ url, retryDelay: 1 })).add(app.file(1000)));
  });
  await expect(page.locator('li')).toHaveText('1.jpg done');
  expect(await page.evaluate(() => zones)).toEqual(['<root>', '<root>']);
});

for (const name of ['upload', 'upload-fetch']) {
  test(`in the case "${name}", plain text is a success and a web page is not`, async ({
    page,
    open,
    network,
  }) => {
    network.fault = () => ({ status: 200, body: 'Saved' });
    await open(name);
    const send = (responseType) =>
      page.evaluate(
        (responseType) => app.send(app.file(9), app.lib.multipart({ url: '/api/multipart', responseType })),
        responseType,
      );
    expect((await send('json')).last?.type).toBe('done');
    expect((await send('text')).last).toEqual({ type: 'done', response: 'Saved' });

    network.fault = () => ({
      status: 200,
      headers: { 'content-type': 'text/html' },
      body: '<h1>Sign in</h1>',
    });
    expect((await send('json')).error).toMatchObject({ code: 'upload-failed', status: 200 });
    expect((await send('text')).last?.type).toBe('done');
  });
}

for (const [kind, what] of [
  ['multipart', 'vanishes'],
  ['raw', 'changes'],
  ['base64', 'vanishes'],
  ['tus', 'changes'],
  ['s3-multipart', 'vanishes'],
]) {
  test(`${kind} says so when a file ${what} after the pick`, async ({ page, open, network, site }) => {
    const path = join(site.scratch, `${kind}.jpg`);
    writeFileSync(path, Buffer.alloc(5000));
    utimesSync(path, 1000, 1000);
    await open();
    await page.setInputFiles('input', path);
    expect(await page.evaluate(() => (window.picked = document.querySelector('input').files[0]).size)).toBe(
      5000,
    );
    if (what === 'vanishes') rmSync(path);
    else writeFileSync(path, Buffer.alloc(6000));

    const { error, events } = await page.evaluate((kind) => app.send(picked, app.demoTransport(kind)), kind);
    expect(error.code).toBe('file-unreadable');
    expect(events.map(({ type }) => type)).not.toContain('waiting');
    expect(await network.stored()).toEqual([]);
  });
}

test("a whole form's value arrives as FormData", async ({ page, open, network }) => {
  await open();
  const hash = await page.evaluate(async () => {
    const photo = app.file(5000);
    const body = app.lib.formValueToFormData({ title: 'Kitchen', room: { photos: [photo] } });
    await fetch('/api/multipart', { method: 'POST', body });
    return app.hash(photo);
  });
  expect(await network.stored()).toEqual([{ name: '1.jpg', hash }]);
});
