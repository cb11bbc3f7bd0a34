import sharp from 'sharp';
import { hasCorpus, noCorpus } from '../../tools/corpus';
import { box, heifOf, hevcTile, ispe, join, nclx, u16, u32 } from '../support/file-bytes';
import { distance, pixelsOf } from '../support/pictures';
import { expect, psnr, test } from '../support/rendering';

const colourOf = (n) => [60 + 15 * n, 190 - 35 * (n % 4), 80 + 40 * (n % 3)];
const [turn, mirror] = [(n) => box('irot', [n]), (axis) => box('imir', [axis])];
const clap = (width, height, x, y) => box('clap', ...[width, height, x, y].flatMap((n) => [u32(n), u32(1)]));

/** 120 × 88 pixels in four columns and three rows of tiles, of which the last overhang. */
function grid(properties = [], { tile = (n) => hevcTile(colourOf(n)), thumbnail = null } = {}) {
  const tiles = Array.from({ length: 12 }, (_, n) => tile(n));
  const data = join([0, 0, 2, 3], u16(120), u16(88));
  const items = [...tiles, { type: 'grid', data, properties: [ispe(120, 88), ...properties] }];
  const references = [box('dimg', u16(13), u16(12), ...tiles.map((_, n) => u16(n + 1)))];
  if (thumbnail) references.push(box('thmb', u16(items.push(thumbnail)), u16(1), u16(13)));
  return heifOf(items, { primary: 13, references });
}

/** Gives each job's PNG twice: from tiles, and from the whole picture as libheif joins and turns it. */
async function bothWays(lab, path, jobs) {
  const results = await lab.evaluate(
    async ([path, jobs]) => {
      const tiled = (window.decoder ??= intake.heicDecoder());
      const whole = { formats: ['heic'], decode: (...args) => tiled.decode(...args) };
      const file = await load(path);
      const results = [];
      for (const job of jobs) {
        for (const decoder of [tiled, whole]) {
          const result = await intake.renderImage(file, { ...job, type: 'image/png', decoders: [decoder] });
          results.push(await intake.blobToBase64String(result.file));
        }
      }
      return results;
    },
    [path, jobs],
  );
  const raw = await Promise.all(
    results.map((png) => sharp(Buffer.from(png, 'base64')).ensureAlpha().raw().toBuffer()),
  );
  return jobs.map((_, n) => psnr(raw[2 * n], raw[2 * n + 1]));
}

test('tiles are turned, mirrored, cropped and coloured as the whole picture is', async ({ lab, serve }) => {
  const crop = { x: 21, y: 13, width: 40, height: 44 };
  for (const [n, properties] of [
    [],
    [turn(1)],
    [turn(2), nclx(12)],
    [turn(3), mirror(0)],
    [mirror(1), turn(1), nclx(9)],
    [clap(80, 64, 10, 4)],
    [clap(80, 64, 10, 4), turn(1), mirror(1)],
    [turn(3), clap(64, 80, 4, 10)],
  ].entries()) {
    const jobs = [{}, { crop }, { crop, width: 33, flipX: true }, { width: 15 }, { crop, rotate: 20 }];
    const [whole, cropped, scaled, reduced, tilted] = await bothWays(lab, serve(grid(properties)), jobs);
    expect.soft(Math.min(whole, cropped, scaled, tilted), `case ${n}`).toBeGreaterThan(45);
    expect.soft(reduced, `case ${n}`).toBeGreaterThan(40);
  }
});

test('a picture of one colour has no seams and no rim at any size', async ({ render }) => {
  const file = grid([], { tile: () => hevcTile([200, 90, 60]) });
  for (const width of [120, 77, 41, 19, 7]) {
    const { bytes } = await render(file, { width, type: 'image/png', codecs: true });
    const { channels } = await sharp(bytes).stats();
    expect(channels.map(({ min, max }) => max - min)).toEqual(channels.map(() => 0));
  }
});

test('a crop decodes only its own tiles, and a damaged one among them is an error', async ({ render }) => {
  const broken = { ...hevcTile(colourOf(11)), data: join(u32(400), [0]) };
  const file = grid([], { tile: (n) => (n === 11 ? broken : hevcTile(colourOf(n))) });
  const { bytes } = await render(file, { crop: { x: 36, y: 4, width: 20, height: 20 }, codecs: true });
  expect(distance((await pixelsOf(bytes)).at(10, 10), colourOf(1))).toBeLessThan(5);
  expect((await render(file, { codecs: true })).error.code).toBe('corrupt-image');
});

test('the thumbnail comes first as a draft, unless it has another shape', async ({ lab, serve }) => {
  const thumbnail = hevcTile([20, 40, 220]);
  const files = [grid([clap(88, 88, 0, 0)], { thumbnail }), grid([], { thumbnail })];
  const [square, wide] = await lab.evaluate(
    (paths) =>
      Promise.all(
        paths.map(async (path) => {
          const seen = [];
          const note = (bitmap) => {
            const context = new OffscreenCanvas(1, 1).getContext('2d');
            context.drawImage(bitmap, 0, 0);
            seen.push({ width: bitmap.width, colour: [...context.getImageData(0, 0, 1, 1).data] });
          };
          const image = await intake.openImage(await load(path), { decoders: [intake.heicDecoder()] });
          note(await image.toBitmap({ width: 60, onDraft: note }));
          return seen;
        }),
      ),
    files.map((file) => serve(file)),
  );
  expect([square.map(({ width }) => width), wide.length]).toEqual([[60, 60], 1]);
  expect(distance(square[0].colour, [20, 40, 220])).toBeLessThan(4);
  expect(distance(square[1].colour, colourOf(0))).toBeLessThan(4);
});

test('a render gives a draft no larger than the thumbnail, with the same edit', async ({ lab, serve }) => {
  const drafts = await lab.evaluate(
    async (path) => {
      const drafts = [];
      const image = await intake.openImage(await load(path), { decoders: [intake.heicDecoder()] });
      const options = { crop: { x: 0, y: 0, width: 88, height: 44 }, onDraft: (draft) => drafts.push(draft) };
      await image.render(options);
      await image.render(options);
      return Promise.all(drafts.map((draft) => intake.blobToBase64String(draft)));
    },
    serve(grid([clap(88, 88, 0, 0)], { thumbnail: hevcTile([20, 40, 220]) })),
  );
  const { at, width, height } = await pixelsOf(Buffer.from(drafts[0], 'base64'));
  expect([drafts.length, width, height]).toEqual([1, 32, 16]);
  expect(distance(at(8, 8), [20, 40, 220])).toBeLessThan(5);
});

test('tiles are decoded on the page under a policy against workers', async ({ lab, render }) => {
  await lab.open(`?csp=${encodeURIComponent("worker-src 'none'")}`);
  const { at } = await pixelsOf((await render(grid(), { type: 'image/png', codecs: true })).bytes);
  expect(distance(at(110, 80), colourOf(11))).toBeLessThan(4);
});

test('a phone’s photo is the same from tiles on several workers as whole', async ({ lab }, { project }) => {
  test.skip(!hasCorpus || project.name === 'firefox', hasCorpus ? 'It decodes as Chromium does.' : noCorpus);
  const job = { crop: { x: 400, y: 900, width: 1700, height: 1500 }, width: 500 };
  expect((await bothWays(lab, '/corpus/heic/iphone8plus-arrow-irot.heic', [job]))[0]).toBeGreaterThan(42);
});

test('a second worker opens the photo with the code that the first has compiled', async ({ lab }) => {
  test.skip(!hasCorpus, noCorpus);
  const [first, second] = await lab.evaluate(async (path) => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 4 });
    window.VideoDecoder = undefined;
    const decoders = [];
    window.Worker = class extends Worker {
      seen = { getsCode: false, opened: false };
      constructor(url, options) {
        super(url, options);
        if (options?.name === 'libheif') decoders.push(this.seen);
        this.addEventListener('message', ({ data }) => (this.seen.opened ||= !!data?.result?.tile));
      }
      postMessage(message, ...rest) {
        this.seen.getsCode ||= message?.compiled instanceof WebAssembly.Module;
        super.postMessage(message, ...rest);
      }
    };
    const crop = { x: 0, y: 0, width: 1500, height: 1500 };
    await intake.renderImage(await load(path), { crop, width: 200, decoders: [intake.heicDecoder()] });
    return decoders;
  }, '/corpus/heic/iphone8plus-arrow-irot.heic');
  expect(first).toEqual({ getsCode: false, opened: true });
  expect(second).toEqual({ getsCode: true, opened: true });
});

/** Renders a file twice, after `patch` has run in each new worker. Gives the last PNG, and the codecs' workers. */
function renderTwice(lab, path, patch = '') {
  return lab.evaluate(
    async ([path, patch]) => {
      const workers = new Set();
      const urlOf = URL.createObjectURL;
      URL.createObjectURL = (script) => urlOf(new Blob([patch, ';', script], { type: script.type }));
      window.Worker = class extends Worker {
        constructor(url, options) {
          super(url, options);
          if (options?.name) workers.add(options.name);
        }
      };
      const options = { width: 120, type: 'image/png', decoders: [intake.heicDecoder()] };
      const seen = [];
      let result;
      for (let left = 2; left--; workers.clear()) {
        result = await intake.renderImage(await load(path), options);
        seen.push([...workers]);
      }
      return { workers: seen, png: await intake.blobToBase64String(result.file) };
    },
    [path, patch],
  );
}

test('where the platform decodes HEVC, libheif is never started', async ({ lab, serve }) => {
  const hasHevc = await lab.evaluate(
    async () => (await window.VideoDecoder?.isConfigSupported({ codec: 'hvc1.1.6.L90.B0' }))?.supported,
  );
  test.skip(!hasHevc, 'This browser has no HEVC decoder.');
  const paths = [serve(grid([turn(3), mirror(0), clap(64, 80, 4, 10), nclx(12)]))];
  if (hasCorpus) paths.push('/corpus/heic/iphone8plus-arrow-irot.heic');
  for (const path of paths) {
    await lab.open();
    expect((await renderTwice(lab, path)).workers[0]).toEqual(['hevc']);
  }
});

for (const [fault, flush, triedAgain] of [
  ['fails', 'Promise.reject(new Error())', ['hevc']],
  ['hangs', 'new Promise(() => {})', []],
]) {
  test(`libheif takes over from a platform decoder that ${fault}`, async ({ lab, serve }) => {
    await lab.evaluate(
      () => void (window.VideoDecoder = { isConfigSupported: async () => ({ supported: true }) }),
    );
    const patch = `self.VideoDecoder = class { configure() {} decode() {} close() {} flush = () => ${flush} };
      const wait = setTimeout;
      if (name === 'hevc') self.setTimeout = (call) => wait(call)`;
    const { workers, png } = await renderTwice(lab, serve(grid()), patch);
    expect(workers[0]).toEqual(['hevc', 'libheif']);
    expect(workers[1].filter((name) => name === 'hevc')).toEqual(triedAgain);
    expect(distance((await pixelsOf(Buffer.from(png, 'base64'))).at(110, 80), colourOf(11))).toBeLessThan(4);
  });
}

test('a file that is opened again is not decoded again, until another has come between', async ({
  lab,
  serve,
}) => {
  const counts = await lab.evaluate(async (path) => {
    const heic = intake.heicDecoder();
    let decodes = 0;
    const decoders = [{ formats: ['heic'], decode: (...args) => (decodes++, heic.decode(...args)) }];
    const [first, second] = [await load(path), await load(path)];
    const counts = [];
    for (const file of [first, first, first, second, first]) {
      const image = await intake.openImage(file, { decoders });
      await image.render({ width: 50 + counts.length }).finally(image.close);
      counts.push(decodes);
    }
    return counts;
  }, serve(grid()));
  expect(counts).toEqual([1, 1, 1, 2, 3]);
});
