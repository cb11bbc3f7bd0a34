import type { HeicPage } from './pages/heic-page';
import type { Photo } from './photos';
import { median, printTable } from './report';
import type { Tab } from './tabs';

declare const heicPage: HeicPage;

export async function benchHeic(tab: Tab, photo: Photo, runs: number): Promise<void> {
  await tab.open('heic');
  const names = await tab.evaluate(() => heicPage.names());
  const results = names.map(() => [] as Awaited<ReturnType<HeicPage['convert']>>[]);
  for (let run = 0; run < runs; run++) {
    for (const [at, name] of names.entries()) {
      await tab.open('heic');
      results[at].push(
        await tab.evaluate(([name, file]) => heicPage.convert(name, file), [name, photo.name]),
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
