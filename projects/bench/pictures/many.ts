import { linkSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { AppPage } from './app/main';
import type { Photo } from './photos';
import { printTable } from './report';
import type { WithPage } from './tabs';

declare const appPage: AppPage;

/** Empty for a process that has ended, as Chromium's helpers do when they are idle. */
function statusOf(id: number): string {
  try {
    return readFileSync(`/proc/${id}/status`, 'utf8');
  } catch {
    return '';
  }
}

/** Samples the resident memory of Chromium's processes, until the function that it gives returns the peak. Linux only. */
async function watchMemory(browser: Browser): Promise<() => string> {
  if (process.platform !== 'linux') return () => 'not measured';
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const resident = (id: number): number => {
    const status = statusOf(id);
    return [...status.matchAll(/Rss(?:Anon|Shmem):\s*(\d+)/g)].reduce(
      (sum, [, kB]) => sum + Number(kB) / 1024,
      0,
    );
  };
  const total = (): number => processInfo.reduce((sum, { id }) => sum + resident(id), 0);
  const before = total();
  let peak = before;
  const timer = setInterval(() => (peak = Math.max(peak, total())), 20);
  return () => {
    clearInterval(timer);
    return `${peak.toFixed(0)} MB (+${(peak - before).toFixed(0)})`;
  };
}

export async function benchMany(withApp: WithPage, photo: Photo): Promise<void> {
  const folder = mkdtempSync(join(dirname(photo.path), 'many-'));
  const paths = Array.from({ length: 200 }, (_, at) => join(folder, `${at}-${photo.name}`));
  paths.forEach((path) => linkSync(photo.path, path));
  const rows = [['', 'those in view', 'all', 'longest gap', 'peak memory', 'finished files']];
  for (const into of ['previews', 'field'] as const) {
    for (const count of [20, 200]) {
      await withApp(async (page, browser) => {
        await page.setInputFiles('#pick', paths.slice(0, count));
        const peak = await watchMemory(browser);
        const { visibleMs, ms, gap, resultBytes } = await page.evaluate(
          (target) => appPage.many(target),
          into,
        );
        const times = [visibleMs, ms].map((each) => `${(each / 1000).toFixed(1)} s`);
        rows.push([
          `${count} into ${into === 'field' ? 'a field' : into}`,
          ...times,
          `${gap.toFixed(0)} ms`,
          peak(),
          resultBytes ? `${(resultBytes / 1024 ** 2).toFixed(0)} MB` : '',
        ]);
      });
    }
  }
  rmSync(folder, { recursive: true });
  printTable(`Many photos of ${photo.label} at once`, rows);
}
