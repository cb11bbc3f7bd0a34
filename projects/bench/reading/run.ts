// Usage: npm run bench:reading
import { buildSync } from 'esbuild';
import { randomBytes } from 'node:crypto';
import { createReadStream, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../tools/engines';
import { root } from '../../tools/run';
import type { Bench, Timing } from './page';

declare const bench: Bench;

const MB = 1024 ** 2;
const entryPoints = [join(root, 'projects/bench/reading/page.ts')];
const script = buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text;

/** Each measurement has a browser of its own, with `file` picked from disk. */
async function inBrowser<T>(file: string, measure: (page: Page, browser: Browser) => Promise<T>): Promise<T> {
  const browser = await launchBrowser('chromium');
  try {
    const page = await browser.newPage();
    await page.setContent('<input type="file">');
    await page.addScriptTag({ content: script });
    await page.setInputFiles('input', file);
    return await measure(page, browser);
  } finally {
    await browser.close();
  }
}

/** Gives a function that tells how far the peaks of the browser's processes have grown, in MB. Linux only. */
async function watchMemory(browser: Browser): Promise<() => number | undefined> {
  if (process.platform !== 'linux') return () => undefined;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const total = (field: string): number =>
    processInfo
      .map(({ id }) => new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${id}/status`, 'utf8')))
      .reduce((sum, match) => sum + Number(match?.[1]) / 1024, 0);
  const before = total('VmRSS');
  return () => Math.round(total('VmHWM') - before);
}

function report(title: string, rows: Record<string, Timing & { grownMB?: number }>): void {
  const entries = Object.entries(rows);
  const [[, first]] = entries;
  if (entries.some(([, { check }]) => check !== first.check))
    throw new Error(`${title}: the results differ.`);
  console.log(`\n${title}`);
  for (const [name, { ms, grownMB }] of entries) {
    const memory = grownMB === undefined ? '' : `  peak memory +${grownMB} MB`;
    console.log(
      `  ${name.padEnd(24)}${ms.toFixed(1).padStart(9)} ms  ×${(ms / first.ms).toFixed(1)}${memory}`,
    );
  }
}

const folder = mkdtempSync(join(tmpdir(), 'intake-bench-'));
try {
  const [small, large] = [join(folder, 'small'), join(folder, 'large')];
  writeFileSync(small, randomBytes(8 * MB));
  writeFileSync(large, '');
  truncateSync(large, 1024 * MB);

  await inBrowser(small, async (page, browser) => {
    console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
    const base64 = randomBytes(3 * MB).toString('base64');
    report('Decoding a 4 MB data URL', await page.evaluate((text) => bench.dataURL(text), base64));

    const rows: Record<string, Timing> = {};
    for (const name of ['BlobReader', 'slice', 'FileReader'] as const) {
      rows[name] = await page.evaluate((contender) => bench.smallReads(contender), name);
    }
    report('10,000 reads of 16 bytes through an 8 MB file', rows);
  });

  // Or the first contender would pay for filling the system's cache.
  await finished(createReadStream(large, { highWaterMark: 8 * MB }).resume());
  const rows: Parameters<typeof report>[1] = {};
  for (const name of ['readChunks', 'arrayBuffer'] as const) {
    rows[name] = await inBrowser(large, async (page, browser) => {
      const grown = await watchMemory(browser);
      return { ...(await page.evaluate((contender) => bench.largeRead(contender), name)), grownMB: grown() };
    });
  }
  report('Reading a 1 GB file', rows);
} finally {
  rmSync(folder, { recursive: true });
}
