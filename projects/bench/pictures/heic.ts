import { setTimeout as sleep } from 'node:timers/promises';
import type { EngineName } from '../../tools/engines';
import type { HeicPage } from './pages/heic-page';
import type { Photo } from './photos';
import { median, printTable } from './report';
import { withTab, type Tab } from './tabs';

declare const heicPage: HeicPage;

const SETTLE_MS = 2000;

/** Each measurement has a browser of its own: in WebKit, what a decoder leaves behind slows the next page. */
export async function benchHeic(engine: EngineName, url: string, photo: Photo, runs: number): Promise<void> {
  const inNewBrowser = <Result>(use: (tab: Tab) => Promise<Result>): Promise<Result> =>
    withTab(engine, url, async (tab) => {
      await tab.open('heic');
      await sleep(SETTLE_MS);
      return use(tab);
    });
  const names = await inNewBrowser((tab) => tab.evaluate(() => heicPage.names()));
  const results = names.map(() => [] as Awaited<ReturnType<HeicPage['convert']>>[]);
  for (let run = 0; run < runs; run++) {
    for (const [at, name] of names.entries()) {
      results[at].push(
        await inNewBrowser((tab) =>
          tab.evaluate(([name, file]) => heicPage.convert(name, file), [name, photo.name]),
        ),
      );
    }
  }
  const times = results.map((each) => median(each.map(({ ms }) => ms)));
  const rows = names.map((name, at) => [
    name,
    `${times[at].toFixed(0)} ms`,
    `${median(results[at].map(({ gap }) => gap)).toFixed(0)} ms`,
    `${(times[times.length - 1] / times[at]).toFixed(1)}×`,
  ]);
  printTable(`A page's first HEIC of ${photo.label}, to a JPEG`, [
    ['', 'time', 'gap', 'against heic-to'],
    ...rows,
  ]);
}
