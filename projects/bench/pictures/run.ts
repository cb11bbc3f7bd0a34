// Usage: npm run bench -- [PHOTO...] [--only=SECTION,...] [--browsers=chromium,firefox,webkit] [--runs=7] [--lines=5,50] [--no-build]
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findFirefox, findWebKitDriver } from '../../tools/browsers';
import { corpusFolder } from '../../tools/corpus';
import type { EngineName } from '../../tools/engines';
import { root, run } from '../../tools/run';
import { serveFolders } from '../../tools/static-server';
import { buildPages } from './build-pages';
import { benchBytes } from './bytes';
import { benchCrop } from './crop';
import { benchDrag } from './drag';
import { benchField } from './field';
import { benchFirstPick } from './first-pick';
import { benchHeic } from './heic';
import { Line } from './line';
import { benchMany } from './many';
import { benchMemory } from './memory';
import { enlargePhoto, storePhoto } from './photos';
import { benchPreview } from './preview';
import { benchStored } from './stored';
import { pageIn, withTab } from './tabs';

const SECTIONS = ['stored', 'bytes', 'first', 'heic', 'crop', 'preview', 'field', 'drag', 'many', 'memory'];
const FROM_CORPUS = [
  'jpeg/pixel-12mp.jpg',
  'jpeg/pixel6pro-ultrahdr-p3.jpg',
  'jpeg/dog_exif_extended_xmp_icc.jpg',
  'heic/iphone8plus-arrow-irot.heic',
  'cases/galaxy-200mp.heic',
];

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

const installed = ['chromium', findFirefox() && 'firefox', findWebKitDriver() && 'webkit'].filter(Boolean);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: SECTIONS.join() },
    browsers: { type: 'string', default: installed.join() },
    runs: { type: 'string', default: '7' },
    lines: { type: 'string', default: '5,50' },
    'no-build': { type: 'boolean' },
  },
});
const sections = values.only.split(',').filter(Boolean);
if (sections.some((name) => !SECTIONS.includes(name))) stop(`The sections are ${SECTIONS.join(', ')}.`);
const wants = (...names: string[]): boolean => names.some((name) => sections.includes(name));
const runs = Number(values.runs);

const folder = join(root, 'tmp/bench');
const paths = positionals.length
  ? positionals.map((path) => resolve(process.env['INIT_CWD'] ?? '', path))
  : FROM_CORPUS.map((path) => join(corpusFolder, path)).filter(existsSync);
const given = await Promise.all(paths.map((path) => storePhoto(path, join(folder, 'photos'))));
const heics = given.filter(({ format }) => format === 'heic');
const photos = given.filter(({ format }) => format !== 'heic');
if (!photos.length) stop('Name a JPEG, PNG or WebP photo to measure with: npm run bench -- photo.jpg');
const [photo] = photos;
const enlarged = wants('crop', 'preview', 'drag') ? await enlargePhoto(photo) : photo;

if (!values['no-build']) {
  await buildPages(folder);
  if (wants('stored', 'preview', 'field', 'drag', 'many')) run('ng build bench');
}
const line = new Line();
const speeds = values.lines.split(',').map(Number);
const { url, close } = await serveFolders({ '/': folder }, line.route);
console.log(`\n# On ${cpus().length} × ${cpus()[0].model}`);

for (const name of values.browsers.split(',').filter(Boolean) as EngineName[]) {
  console.log(`\n## ${name}`);
  if (wants('stored')) await withTab(name, url, (tab) => benchStored(tab, line, speeds, photos, runs));
  if (wants('bytes')) await withTab(name, url, (tab) => benchBytes(tab, photos));
  if (wants('first')) await withTab(name, url, (tab) => benchFirstPick(tab, photos, runs));
  if (wants('heic') && heics.length) await benchHeic(name, url, heics[0], runs);
  if (wants('field')) await withTab(name, url, (tab) => benchField(tab, [photo, ...heics.slice(0, 1)], runs));
  // The other sections need Playwright, which cannot drive WebKitGTK.
  if (name === 'webkit') continue;
  const withApp = pageIn(name, url, 'app');
  if (wants('crop')) await pageIn(name, url, 'crop')((page) => benchCrop(page, [photo, enlarged], runs));
  if (wants('preview')) await withApp((page) => benchPreview(page, [photo, enlarged], runs));
  if (wants('drag')) await withApp((page) => benchDrag(page, enlarged));
  if (name !== 'chromium') continue;
  if (wants('many')) await benchMany(withApp, photo);
  if (wants('memory') && process.platform === 'linux')
    await benchMemory(pageIn(name, url, 'memory'), photo, heics);
}
await close();
