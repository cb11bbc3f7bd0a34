// Usage: npm run bench -- [PHOTO] [--only=crop,preview,drag,many,size] [--browsers=chromium,firefox] [--runs=7]
import { buildSync } from 'esbuild';
import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findFirefox } from '../../tools/browsers';
import { corpusFolder } from '../../tools/corpus';
import { launchBrowser } from '../../tools/engines';
import { root, run } from '../../tools/run';
import { serveFolders } from '../../tools/static-server';
import { benchCrop } from './crop';
import { benchDrag } from './drag';
import { benchMany, type WithApp } from './many';
import { preparePhotos } from './photos';
import { benchPreview } from './preview';
import { benchSize } from './size';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'crop,preview,drag,many,size' },
    browsers: { type: 'string', default: findFirefox() ? 'chromium,firefox' : 'chromium' },
    runs: { type: 'string', default: '7' },
  },
});
const wants = (...parts: string[]): boolean => parts.some((part) => values.only.split(',').includes(part));
const runs = Number(values.runs);
const path = resolve(
  process.env['INIT_CWD'] ?? '',
  positionals[0] ?? join(corpusFolder, 'jpeg/pixel-12mp.jpg'),
);
if (!existsSync(path)) {
  console.error('Name a JPEG, PNG or WebP photo to measure with: npm run bench -- photo.jpg');
  process.exit(1);
}

const folder = join(root, 'tmp/bench');
const photos = await preparePhotos(path, join(folder, 'photos'));
buildSync({
  entryPoints: [join(root, 'projects/bench/pictures/pages/crop-page.ts')],
  outdir: join(folder, 'crop'),
  bundle: true,
  minify: true,
});
writeFileSync(join(folder, 'crop/index.html'), '<!doctype html><body><script src="crop-page.js"></script>');
if (wants('preview', 'drag', 'many')) run('ng build bench');
const server = await serveFolders({ '/': folder });

function inBrowser(name: 'chromium' | 'firefox', page: 'crop' | 'app'): WithApp {
  return async (use) => {
    const browser = await launchBrowser(name);
    try {
      const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await tab.goto(`${server.url}/${page}/`);
      await tab.waitForFunction((global) => global in window, `${page}Page`);
      await use(tab, browser);
    } finally {
      await browser.close();
    }
  };
}

for (const name of values.browsers.split(',') as ('chromium' | 'firefox')[]) {
  await inBrowser(
    name,
    'crop',
  )(async (page, browser) => {
    console.log(`\n# ${name} ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
    if (wants('crop')) await benchCrop(page, photos, runs);
  });
  const withApp = inBrowser(name, 'app');
  if (wants('preview')) await withApp((page) => benchPreview(page, photos, runs));
  if (wants('drag')) await withApp((page) => benchDrag(page, photos[1]));
  if (wants('many') && name === 'chromium') await benchMany(withApp, photos[0]);
}
await server.close();
if (wants('size')) benchSize();
