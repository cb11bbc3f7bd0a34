import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { box, heicGrid, join as bytesOf, nclx, stripTiff, u32 } from '../support/file-bytes';
import { corpusEntries, hasCorpus, noCorpus, readCorpus } from '../../tools/corpus';
import { colourAt, distance, makePicture, pixelsOf } from '../support/pictures';
import { expect, test } from '../support/test';

const [RUST, LEAF] = [
  [200, 90, 60],
  [80, 170, 90],
];
/** RUST taken as Display P3, in sRGB, by the two standards' matrices. */
const RUST_FROM_P3 = [215, 81, 50];

let count = 0;
function serve(site, bytes) {
  writeFileSync(join(site.scratch, `decoder-${++count}`), bytes);
  return `/scratch/decoder-${count}`;
}

/** Decodes in the page, and gives the size and the colours at points that are fractions of it. */
function decode(
  lab,
  path,
  points = [
    [0.25, 0.25],
    [0.75, 0.75],
  ],
) {
  return lab.evaluate(
    async ({ path, points }) => {
      // WebKit's driver may hand over the page before its module has run.
      await import('/lab/lab.js');
      const file = await load(path);
      const info = await intake.inspectImage(file);
      const bitmap = await intake[`${info.format}Decoder`]().decode(file, info);
      const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
      const colours = points.map(([x, y]) => {
        context.clearRect(0, 0, 1, 1);
        context.drawImage(bitmap, -Math.floor(x * bitmap.width), -Math.floor(y * bitmap.height));
        return [...context.getImageData(0, 0, 1, 1).data];
      });
      // The library's global is on the page only if it ran there.
      return { size: [bitmap.width, bitmap.height], colours, onPage: 'libheif' in self || 'UTIF' in self };
    },
    { path, points },
  );
}

function expectColours(actual, expected, tolerance = 3) {
  const worst = Math.max(...expected.map((colour, n) => distance(actual[n], colour)));
  expect(worst, JSON.stringify({ actual, expected })).toBeLessThanOrEqual(tolerance);
}

test('a HEIC grid is joined and turned, off the page', async ({ lab, site }) => {
  const { size, colours, onPage } = await decode(
    lab,
    serve(site, heicGrid([RUST, LEAF], [box('irot', [1])])),
  );
  expect({ size, onPage }).toEqual({ size: [32, 64], onPage: false });
  expectColours(colours, [LEAF, RUST]);
});

test('a HEIC in Display P3 comes out in sRGB, by profile or by number', async ({ lab, site }) => {
  const { icc } = await sharp(
    await sharp(await makePicture(8, 8))
      .withIccProfile('p3')
      .toBuffer(),
  ).metadata();
  for (const colr of [box('colr', 'prof', icc), nclx(12)]) {
    expectColours((await decode(lab, serve(site, heicGrid([RUST], [colr])))).colours, [RUST_FROM_P3]);
  }
});

test('a turned TIFF with a profile comes out upright and in sRGB, off the page', async ({ lab, site }) => {
  const png = await makePicture(400, 240, { format: 'png', orientation: 6 });
  const tiff = await sharp(png)
    .keepMetadata()
    .withIccProfile('p3')
    .tiff({ compression: 'deflate' })
    .toBuffer();
  const points = [
    [0.9, 0.3],
    [0.3, 0.9],
  ];
  const { size, colours, onPage } = await decode(lab, serve(site, tiff), points);
  expect({ size, onPage }).toEqual({ size: [400, 240], onPage: false });
  expectColours(
    colours,
    points.map(([x, y]) => colourAt(x, y)),
    5,
  );
});

test('a grey TIFF keeps its tones under a grey profile', async ({ lab, site }) => {
  // A profile of linear light: half its range is 188 in sRGB.
  const d50 = [0xf6d6, 0x10000, 0xd32d].flatMap(u32);
  const profile = bytesOf(
    ...[
      u32(188),
      u32(0),
      u32(0x2100000),
      'mntrGRAYXYZ ',
      Buffer.alloc(12),
      'acsp',
      Buffer.alloc(28),
      d50,
      Buffer.alloc(48),
    ],
    ...[
      u32(2),
      'wtpt',
      u32(156),
      u32(20),
      'kTRC',
      u32(176),
      u32(12),
      'XYZ ',
      u32(0),
      d50,
      'curv',
      u32(0),
      u32(0),
    ],
  );
  const { colours } = await decode(lab, serve(site, stripTiff(2, 1, [128, 255], { 34675: profile })));
  expectColours(colours, [
    [188, 188, 188, 255],
    [255, 255, 255, 255],
  ]);
});

test('premultiplied alpha is not multiplied twice', async ({ lab, site }) => {
  const tiff = stripTiff(1, 1, [100, 50, 0, 128], { 262: 2, 277: 4, 338: 1 });
  expectColours((await decode(lab, serve(site, tiff))).colours, [[199, 100, 0, 128]]);
});

test('a policy against workers gives the same pixels on the page', async ({ engine, site }) => {
  await engine.open(`?csp=${encodeURIComponent("worker-src 'none'")}`);
  for (const bytes of [heicGrid([RUST]), stripTiff(1, 1, RUST, { 262: 2, 277: 3 })]) {
    const { colours, onPage } = await decode(engine, serve(site, bytes));
    expect(onPage).toBe(true);
    expectColours(colours, [RUST]);
  }
});

test('a policy against WebAssembly gives an error that names it', async ({ engine, site }) => {
  await engine.open(`?csp=${encodeURIComponent("script-src 'self' blob:")}`);
  await expect(decode(engine, serve(site, heicGrid([RUST])))).rejects.toThrow(
    /unsupported-format.*HEIC.*WebAssembly/,
  );
});

test('a policy against both leaves no unhandled rejection on the page', async ({ engine, site }) => {
  await engine.open(`?csp=${encodeURIComponent("script-src 'self'")}`);
  await engine.evaluate(() => {
    window.unhandled = [];
    addEventListener('unhandledrejection', ({ reason }) => window.unhandled.push(String(reason)));
  });
  await expect(decode(engine, serve(site, heicGrid([RUST])))).rejects.toThrow(/HEIC.*WebAssembly/);
  expect(await engine.evaluate(() => new Promise((done) => setTimeout(() => done(unhandled))))).toEqual([]);
});

test('a failure or an abort spoils only its own file', async ({ lab, site }) => {
  const good = heicGrid([RUST]);
  const bad = Buffer.from(good.toString('latin1').replace('hvcC', 'hvcX'), 'latin1');
  const outcomes = await lab.evaluate(
    async (paths) => {
      await import('/lab/lab.js');
      const [good, bad] = await Promise.all(paths.map((path) => load(path)));
      const info = await intake.inspectImage(good);
      const decoder = intake.heicDecoder();
      const controller = new AbortController();
      const jobs = [[good, controller.signal], [bad], [good], [good]].map(([file, signal]) =>
        decoder.decode(file, info, signal).then(
          ({ width }) => width,
          (error) => (error instanceof intake.IntakeError ? error.message : error),
        ),
      );
      controller.abort('enough');
      return Promise.all(jobs);
    },
    [serve(site, good), serve(site, bad)],
  );
  expect(outcomes).toEqual([
    'enough',
    expect.stringMatching(/^This HEIC file .* Export it as JPEG or PNG\.$/),
    32,
    32,
  ]);
});

test('the HEIC and TIFF files of the corpus decode', async ({ lab }) => {
  test.skip(!hasCorpus, noCorpus);
  const points = [0.1, 0.4, 0.8].flatMap((x) => [0.2, 0.5, 0.9].map((y) => [x, y]));
  for (const { path, format, width, height } of corpusEntries().filter(({ format }) =>
    /heic|tiff/.test(format),
  )) {
    const { size, colours } = await decode(lab, `/corpus/${path}`, points);
    expect(size, path).toEqual([width, height]);
    expect(new Set(colours.map(String)).size, path).toBeGreaterThan(1);
    // sharp has no HEVC decoder, and guesses a press for CMYK that has no profile.
    if (format === 'heic' || path.includes('cmyk')) continue;
    const { at } = await pixelsOf(readCorpus(path));
    expectColours(
      colours,
      points.map(([x, y]) => at(x * width, y * height)),
      4,
    );
  }
});
