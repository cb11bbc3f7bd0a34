import { firefox } from 'playwright-core';
import { findFirefox } from '../../tools/browsers';
import { makePicture } from '../support/pictures';
import { countDecodes, expect, expectCrop, shippedWorker, test, watchWorkers } from '../support/rendering';

const size = { width: 1500, height: 1000 };
const crop = { x: 301, y: 99, width: 800, height: 800 };
const picture = () => makePicture(1500, 1000, { orientation: 6 });

for (const missing of ['ImageDecoder', 'WebAssembly']) {
  test(`renders without ${missing}`, async ({ render, serve, lab }) => {
    await watchWorkers(lab);
    const workerUrl = shippedWorker(serve, `delete self.${missing}`);
    await expectCrop((await render(await picture(), { crop, width: 200, workerUrl })).bytes, size, crop);
    expect(await lab.evaluate(() => used)).toEqual([workerUrl]);
  });
}

test('renders in a worker with no set-up, on the page under a strict CSP, and in the shipped file', async ({
  render,
  serve,
  lab,
}) => {
  const strict = `?csp=${encodeURIComponent("default-src 'self'")}`;
  for (const [query, workerUrl, expected] of [
    ['', undefined, [expect.stringMatching(/^blob:/)]],
    ['', '/scratch/missing.js', [expect.stringMatching(/^blob:/)]],
    [strict, undefined, []],
    [strict, shippedWorker(serve), [expect.stringMatching(/worker\.js$/)]],
  ]) {
    await lab.open(query);
    await watchWorkers(lab);
    await expectCrop((await render(await picture(), { crop, width: 200, workerUrl })).bytes, size, crop);
    expect(await lab.evaluate(() => used)).toEqual(expected);
  }
});

for (const death of ['an error', 'silence']) {
  test(`a worker that dies with ${death} fails only its own job`, async ({ serve, lab }) => {
    const die = death === 'silence' ? 'close()' : 'throw new Error("died")';
    const workerUrl = shippedWorker(
      serve,
      `addEventListener('message', (event) => { if (event.data.job?.plan.width === 13) { event.stopImmediatePropagation(); ${die} } })`,
    );
    const outcomes = await lab.evaluate(
      async ([path, workerUrl]) => {
        const file = await load(path);
        const jobs = [20, 13, 21, 22, 23].map((width) => intake.renderImage(file, { width, workerUrl }));
        return Promise.all(
          jobs.map((job) =>
            job.then(
              ({ width }) => width,
              ({ code }) => code,
            ),
          ),
        );
      },
      [serve(await picture()), workerUrl],
    );
    expect(outcomes).toEqual([20, 'render-failed', 21, 22, 23]);
  });
}

test('decodes an open picture again only for more pixels, and renditions once', async ({ serve, lab }) => {
  await watchWorkers(lab);
  const counts = await lab.evaluate(
    async ([path, workerUrl]) => {
      const counts = [];
      const image = await intake.openImage(await load(path), { workerUrl });
      for (const x of [0, 100, 300])
        await image.render({ crop: { x, y: 0, width: 900, height: 900 }, width: 100 });
      counts.push(decodes);
      await image.render({ width: 1400 });
      await image.render({ width: 50 });
      counts.push(decodes);
      image.close();
      window.decodes = 0;
      const { small, full, whole } = await intake.renderRenditions(
        await load(path),
        { whole: {}, small: { width: 30 }, full: { width: 600 } },
        { workerUrl },
      );
      counts.push(decodes);
      return [...counts, small.width, full.width, whole.width];
    },
    [serve(await picture()), shippedWorker(serve, countDecodes)],
  );
  // Without ImageDecoder the first decode is already the whole picture.
  expect(counts).toEqual([1, lab.name === 'webkit' ? 1 : 2, 1, 30, 600, 1500]);
});

test('an abort rejects with its reason, and frees every decoded picture', async ({ serve, lab }) => {
  const tracking = `const held = new Set(); 
    const hold = (image) => (held.add(image), postMessage({ held: 1 }), image);
    const bitmap = createImageBitmap;
    self.createImageBitmap = (source) => bitmap(source).then(hold);
    if (self.ImageDecoder) self.ImageDecoder = class extends ImageDecoder { decode() { return super.decode().then((result) => (hold(result.image), result)); } };
    for (const { prototype } of [ImageBitmap, self.VideoFrame ?? class {}]) {
      const { close } = prototype;
      prototype.close = function () { if (held.delete(this)) postMessage({ held: -1 }); close.call(this); };
    }`;
  const reasons = await lab.evaluate(
    async ([path, workerUrl]) => {
      const controller = new AbortController();
      window.held = 0;
      // These messages come before the answer of the job that sends them.
      window.Worker = class extends Worker {
        constructor(url) {
          super(url);
          this.addEventListener('message', (event) => {
            if (!event.data.held) return;
            event.stopImmediatePropagation();
            window.held += event.data.held;
            controller.abort('enough');
          });
        }
      };
      const file = await load(path);
      const jobs = [5000, 5001, 300, 5003].map((width) =>
        intake.renderImage(file, { width, workerUrl, signal: controller.signal }),
      );
      return Promise.all(jobs.map((job) => job.catch((reason) => reason)));
    },
    [serve(await picture()), shippedWorker(serve, tracking)],
  );
  expect(reasons).toEqual(Array(4).fill('enough'));
  await expect.poll(() => lab.evaluate(() => held)).toBe(0);
});

test('gives a right picture, never a blank one, where canvases stop at 16.7 million pixels', async ({
  render,
  serve,
}) => {
  const workerUrl = shippedWorker(
    serve,
    `self.OffscreenCanvas = class extends OffscreenCanvas { getContext(...args) {
      const context = super.getContext(...args);
      if (this.width * this.height > 4096 * 4096) context.fillRect = context.drawImage = context.putImageData = () => {};
      return context;
    } }`,
  );
  const large = { width: 5000, height: 3600 };
  const path = serve(await makePicture(5000, 3600));
  await expectCrop((await render(path, { width: 3000, workerUrl })).bytes, large);
  const crop = { x: 10, y: 10, width: 4980, height: 3580 };
  const reduced = await render(path, { crop, workerUrl });
  expect(reduced.width * reduced.height).toBeGreaterThan(16.7e6);
  await expectCrop(reduced.bytes, large, crop);
  expect((await render(path, { width: 4990, workerUrl })).error.code).toBe('output-too-large');
});

test('refuses to encode scrambled pixels', async ({ render, serve }) => {
  const workerUrl = shippedWorker(
    serve,
    `const { prototype } = OffscreenCanvasRenderingContext2D; const { getImageData } = prototype;
    prototype.getImageData = function (...args) { const pixels = getImageData.apply(this, args); pixels.data.reverse(); return pixels; }`,
  );
  expect((await render(await picture(), { width: 200, workerUrl })).error.code).toBe('canvas-blocked');
});

test('under Firefox’s own fingerprinting protection, previews and refuses to encode', async ({
  site,
  serve,
}, { project }) => {
  test.skip(project.name !== 'firefox', 'Only Firefox has this setting.');
  const firefoxUserPrefs = { 'privacy.resistFingerprinting': true };
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: findFirefox(),
    firefoxUserPrefs,
  });
  try {
    const page = await browser.newPage();
    await page.goto(`${site.url}/lab/`);
    const outcome = await page.evaluate(
      async (path) => {
        const image = await intake.openImage(await load(path));
        return [
          (await image.toBitmap({ width: 150 })).height,
          await image.render({ width: 150 }).catch(({ code }) => code),
        ];
      },
      serve(await picture()),
    );
    expect(outcome).toEqual([100, 'canvas-blocked']);
  } finally {
    await browser.close();
  }
});
