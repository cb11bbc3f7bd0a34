import type { Page } from 'playwright-core';
import sharp from 'sharp';
import type { CropPage } from './pages/crop-page';
import type { Photo } from './photos';
import { isWorthRepeating, median, printColumns, psnr } from './report';

declare const cropPage: CropPage;

/** One column of the table: a cell for each contender, then the summary rows. */
async function measure(
  page: Page,
  names: string[],
  photo: Photo,
  side: number,
  runs: number,
): Promise<string[]> {
  const size = Math.min(photo.width, photo.height);
  const crop = { x: (photo.width - size) >> 1, y: (photo.height - size) >> 1, width: size, height: size };
  const job = { photo: photo.name, task: { crop, side } };
  const results = names.map(() => [] as Awaited<ReturnType<CropPage['crop']>>[]);
  const again: number[] = [];
  for (let run = 0; run < runs; run++) {
    for (const [at, name] of names.entries()) {
      if (!isWorthRepeating(results, at)) continue;
      results[at].push(
        await page.evaluate(({ name, photo, task }) => cropPage.crop(name, photo, task), { name, ...job }),
      );
    }
    again.push(await page.evaluate(({ photo, task }) => cropPage.again(photo, task), job));
  }

  const reference = await sharp(photo.path)
    .autoOrient()
    .extract({ left: crop.x, top: crop.y, width: size, height: size })
    .resize(side, side, { kernel: 'lanczos3' })
    .removeAlpha()
    .raw()
    .toBuffer();
  const times = results.map((each) => median(each.map(({ ms }) => ms)));
  const cells = results.map(async (each, at) => {
    const score = psnr(await sharp(Buffer.from(each[0].result, 'base64')).raw().toBuffer(), reference);
    return `${times[at].toFixed(0)} ms, ${score.toFixed(1)} dB, gap ${median(each.map(({ gap }) => gap)).toFixed(0)}`;
  });
  return [
    ...(await Promise.all(cells)),
    `${(Math.min(...times.slice(1)) / times[0]).toFixed(1)}×`,
    `${Math.max(...results[0].map(({ gap }) => gap)).toFixed(0)} ms`,
    `${median(again).toFixed(0)} ms`,
  ];
}

export async function benchCrop(page: Page, [photo, enlarged]: Photo[], runs: number): Promise<void> {
  const names = await page.evaluate(() => cropPage.names());
  const columns = [['', ...names, 'against the fastest peer', 'our worst gap', 'our second render']];
  for (const [source, side] of [
    [photo, 1024],
    [photo, 256],
    [enlarged, 1024],
  ] as const) {
    columns.push([`${source.label} to ${side} px`, ...(await measure(page, names, source, side, runs))]);
  }
  printColumns('From a File to a square JPEG', columns);
}
