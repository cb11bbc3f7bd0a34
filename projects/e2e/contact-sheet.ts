// Writes tmp/contact-sheet/all.png: every state of a gallery, in each layout, at two widths, light and dark.
// Usage: npm run contact-sheet -- [a folder of JPEG photos]. The default is the corpus's.
import { chromium, expect } from '@playwright/test';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { findLightChromium, quietChromium } from '../tools/browsers';
import { corpusFolder } from '../tools/corpus';
import { root } from '../tools/run';
import { startSite } from './support/site';

const SCREENS = {
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
  desktop: { viewport: { width: 720, height: 900 } },
};
const LAYOUTS = ['grid', 'list', 'strip'];
const OUT = join(root, 'tmp/contact-sheet');
const GAP = 24;
const PDF = {
  name: 'Receipt March.pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.alloc(184_000, '%PDF-1.7\n'),
};

async function readPhotos(folder) {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}. Name one that has JPEG photos.`);
  const photos = [];
  for (const name of readdirSync(folder).filter((name) => /\.jpe?g$/i.test(name))) {
    const photo = sharp(join(folder, name), { failOn: 'none' });
    if ((await photo.metadata()).width < 1500) continue;
    const small = await photo.rotate().resize(600, 600, { fit: 'inside' }).toBuffer();
    // A photo that is all black shows nothing of the design.
    if ((await sharp(small).stats()).entropy > 4) photos.push(small);
  }
  if (!photos.length) throw new Error(`${folder} has no JPEG photo that is 1500 pixels wide.`);
  return photos;
}

function logo(colour) {
  const shapes = `<circle cx="150" cy="150" r="90" fill="none" stroke="${colour}" stroke-width="30"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300">${shapes}</svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

async function bringAboutStates(page, photos) {
  let next = 0;
  const file = (name, buffer = photos[next++ % photos.length]) => ({ name, mimeType: '', buffer });
  const pick = (id, files) => page.locator(`#${id} [type=file]`).setInputFiles(files);
  const shows = (selector, count) => expect(page.locator(selector)).toHaveCount(count, { timeout: 60_000 });
  await page.route('**/photo/*', (route) =>
    route.fulfill({ body: photos[Number(/(\d+)\.jpg/.exec(route.request().url())[1]) % photos.length] }),
  );
  await page.evaluate(() => {
    const records = [
      {
        url: '/photo/3.jpg',
        name: 'harbour.jpg',
        bytes: 1_240_000,
        alt: 'The view from the terrace, early on a day in May',
      },
      { url: '/photo/4.jpg', name: 'garden.jpg', bytes: 860_000 },
      { url: '/files/plan.pdf', name: 'Floor plan, second storey.pdf', bytes: 2_400_000, alt: 'The plan' },
    ];
    const given = app.states.filter(({ name }) => ['captions', 'read-only', 'disabled'].includes(name));
    act(() => given.forEach(({ control }) => control.setValue(records)));
  });
  await pick('working', [file('failed.jpg'), file('uploaded.jpg'), PDF, { ...PDF, name: 'failed.pdf' }]);
  await shows('#working :is(.intake-done, .intake-problem)', 4);
  await pick('working', [file('uploading.jpg')]);
  await shows('#working [aria-valuenow="60"]', 1);
  await pick('working', [file('queued.jpg'), { ...PDF, name: 'queued.pdf' }, file('preparing.jpg')]);
  await pick('offline', [file('uploading.jpg'), file('uploading-too.jpg')]);
  const small = await sharp(photos[0]).resize(120).toBuffer();
  await pick('refused', [
    file('black logo.png', await logo('black')),
    file('white logo.png', await logo('white')),
    file('small.jpg', small),
    file('notes.txt', Buffer.from('Some words')),
  ]);
  await shows('.intake-ring', 5);
  await shows('#refused intake-field-refusals p', 2);
  await shows('#refused .intake-done', 2);
}

async function shoot(page, layout) {
  await page.evaluate((layout) => act(() => app.layout.set(layout)), layout);
  await expect(page.locator(`#working intake-field-tile[data-layout=${layout}]`)).toHaveCount(8);
  const { width } = page.viewportSize();
  await page.setViewportSize({ width, height: await page.evaluate(() => document.body.offsetHeight + 120) });
  await page.locator('#captions intake-field-tile').first().hover();
  await expect(page.locator(layout === 'strip' ? '#offline [aria-busy]' : '[aria-busy]')).toHaveCount(0);
  const { y } = await page.locator('#offline').boundingBox();
  const online = await page.screenshot({ clip: { x: 0, y: 0, width, height: y - 10 } });
  await page.context().setOffline(true);
  await page.locator('#offline .intake-summary', { hasText: 'offline' }).waitFor();
  const { height } = await page.locator('#offline').boundingBox();
  const offline = await page.screenshot({ clip: { x: 0, y: y - 10, width, height: height + 30 } });
  await page.context().setOffline(false);
  return arrange([online, offline], 1, 0);
}

function arrange(pictures, across, gap = GAP) {
  return Promise.all(pictures.map((picture) => sharp(picture).metadata())).then((sizes) => {
    let [left, top, width, height] = [0, 0, 0, 0];
    const layers = pictures.map((input, at) => {
      if (at && at % across === 0) [left, top] = [0, height + gap];
      const layer = { input, left, top };
      [width, height] = [Math.max(width, left + sizes[at].width), Math.max(height, top + sizes[at].height)];
      left += sizes[at].width + gap;
      return layer;
    });
    return sharp({ create: { width, height, channels: 3, background: '#888' } })
      .composite(layers)
      .png()
      .toBuffer();
  });
}

const photos = await readPhotos(process.argv[2] ?? join(corpusFolder, 'jpeg'));
const site = await startSite();
const browser = await chromium.launch({ executablePath: findLightChromium(), args: quietChromium });
mkdirSync(OUT, { recursive: true });
try {
  const parts = [];
  for (const [screen, options] of Object.entries(SCREENS)) {
    const page = await browser.newPage({ ...options, reducedMotion: 'reduce' });
    await page.goto(`${site.url}/?case=gallery-states`);
    await page.waitForFunction(() => 'app' in window);
    await page.addStyleTag({
      content: 'html { color-scheme: light dark; font-family: system-ui, sans-serif } body { margin: 16px }',
    });
    await bringAboutStates(page, photos);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const columns = [];
      for (const layout of LAYOUTS) columns.push(await shoot(page, layout));
      parts.push(await arrange(columns, LAYOUTS.length));
      await sharp(parts.at(-1)).toFile(join(OUT, `${screen}-${colorScheme}.png`));
    }
    await page.close();
  }
  await sharp(await arrange(parts, parts.length)).toFile(join(OUT, 'all.png'));
  console.log(`Wrote ${join(OUT, 'all.png')}, and its four parts beside it.`);
} finally {
  await browser.close();
  await site.close();
}
