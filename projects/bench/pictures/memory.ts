import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Browser } from 'playwright-core';
import sharp, { type Sharp } from 'sharp';
import type { MemoryPage } from './pages/memory-page';
import { describePhoto, type Photo } from './photos';
import { printTable } from './report';
import type { WithPage } from './tabs';

declare const memoryPage: MemoryPage;

const JOBS = [
  { width: 2048, height: 2048, fit: 'inside' as const },
  { crop: { x: 1000, y: 1500, width: 1000, height: 1000 } },
];

/** The photo in other formats and sizes, by the end of each file's name. */
const VARIANTS: Record<string, (photo: Sharp) => Sharp> = {
  '50mp.jpg': (photo) => photo.resize(8160).jpeg({ quality: 90, optimiseCoding: false }),
  '200mp.jpg': (photo) => photo.resize(16_320).jpeg({ quality: 90, optimiseCoding: false }),
  '50mp-progressive.jpg': (photo) => photo.resize(8160).jpeg({ quality: 90, progressive: true }),
  'copy.png': (photo) => photo.png({ compressionLevel: 1 }),
  'copy.webp': (photo) => photo.webp({ effort: 0 }),
  'copy.avif': (photo) => photo.avif({ effort: 0 }),
  'copy.tiff': (photo) => photo.tiff({ compression: 'lzw' }),
};

/** The most memory that a renderer process has had resident, in MB, as Linux counts it. */
async function rendererPeak(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024);
  return Math.max(...peaks);
}

/** Making these takes a while, so they stay for the next run. */
async function variantsOf({ path, name }: Photo): Promise<Photo[]> {
  const variants: Photo[] = [];
  for (const [ending, convert] of Object.entries(VARIANTS)) {
    const target = join(dirname(path), `${name}-${ending}`);
    if (!existsSync(target)) await convert(sharp(path).autoOrient()).toFile(target);
    variants.push(await describePhoto(target));
  }
  return variants;
}

export async function benchMemory(withPage: WithPage, photo: Photo, others: Photo[]): Promise<void> {
  const rows = [['', 'to fit 2048 px', 'a 1000 px crop']];
  let idle = 0;
  for (const { path, label } of [photo, ...(await variantsOf(photo)), ...others]) {
    const format = extname(path).slice(1).toUpperCase().replace('JPG', 'JPEG');
    const row = [`${path.includes('progressive') ? 'progressive ' : ''}${format}, ${label}`];
    for (const job of JOBS) {
      await withPage(async (page, browser) => {
        await page.setInputFiles('input', path);
        idle = await rendererPeak(browser);
        await page.evaluate((options) => memoryPage.render(options), job);
        row.push(`${(await rendererPeak(browser)).toFixed(0)} MB`);
      });
    }
    rows.push(row);
  }
  printTable(`The renderer's peak memory, of which an idle page has ${idle.toFixed(0)} MB`, rows);
}
