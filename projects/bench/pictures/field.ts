import type { AppPage } from './app/main';
import type { Photo } from './photos';
import { median, printTable } from './report';
import type { Tab } from './tabs';

declare const appPage: AppPage;

export async function benchField(tab: Tab, photos: Photo[], runs: number): Promise<void> {
  const rows = [['', 'first picture', 'value', 'gap']];
  for (const { name, label, format } of photos) {
    const results: Awaited<ReturnType<AppPage['pick']>>[] = [];
    for (let run = 0; run < runs; run++) {
      await tab.open('app');
      results.push(await tab.evaluate((photo) => appPage.pick(photo), name));
    }
    const cells = (['pictureMs', 'valueMs', 'gap'] as const).map((key) =>
      median(results.map((each) => each[key])),
    );
    rows.push([`${format.toUpperCase()}, ${label}`, ...cells.map((ms) => `${ms.toFixed(0)} ms`)]);
  }
  printTable("A page's first pick in a field", rows);
}
