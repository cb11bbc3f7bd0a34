import type { Page } from 'playwright-core';
import type { AppPage } from './app/main';
import type { Photo } from './photos';
import { median, printTable } from './report';

declare const appPage: AppPage;

export async function benchPreview(page: Page, photos: Photo[], runs: number): Promise<void> {
  const rows = (await page.evaluate(() => appPage.previewNames())).map((name) => [name]);
  const ratios = ['against the fastest other way'];
  for (const photo of photos) {
    const times = rows.map((): number[] => []);
    for (let run = 0; run < runs; run++) {
      for (const [at, [name]] of rows.entries()) {
        const { ms } = await page.evaluate(([name, file]) => appPage.preview(name, file), [name, photo.name]);
        times[at].push(ms);
      }
    }
    const [ours, ...others] = times.map(median);
    [ours, ...others].forEach((ms, at) => rows[at].push(`${ms.toFixed(0)} ms`));
    ratios.push(`${(Math.min(...others) / ours).toFixed(1)}×`);
  }
  printTable('From a File to a sharp preview, 400 px wide', [
    ['', ...photos.map(({ label }) => label)],
    ...rows,
    ratios,
  ]);
}
