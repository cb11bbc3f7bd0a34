import sharp, { type OutputInfo } from 'sharp';
import type { FirstPage } from './pages/first-page';
import type { Photo } from './photos';
import { geometricMean, isWorthRepeating, median, printColumns, psnr } from './report';
import type { Tab } from './tabs';

declare const firstPage: FirstPage;

const SIDE = 2048;

type Result = Awaited<ReturnType<FirstPage['shrink']>>;

/** Against libvips' Lanczos-3 from all of the photo's pixels, at whichever size the contender rounded to. */
async function sharpness(whole: { data: Buffer; info: OutputInfo }, { result }: Result): Promise<number> {
  const { data, info } = await sharp(Buffer.from(result, 'base64'))
    .autoOrient()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const reference = sharp(whole.data, { raw: whole.info }).resize(info.width, info.height, { fit: 'fill' });
  return psnr(data, await reference.raw().toBuffer());
}

async function measure(tab: Tab, names: string[], photo: Photo, runs: number): Promise<Result[][]> {
  const results = names.map((): Result[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, name] of names.entries()) {
      if (!isWorthRepeating(results, at)) continue;
      await tab.open('first');
      const job = { name, photo: photo.name, side: SIDE, keep: !run };
      results[at].push(
        await tab.evaluate(({ name, photo, side, keep }) => firstPage.shrink(name, photo, side, keep), job),
      );
    }
  }
  return results;
}

export async function benchFirstPick(tab: Tab, photos: Photo[], runs: number): Promise<void> {
  await tab.open('first');
  const names = await tab.evaluate(() => firstPage.names());
  const columns = [['', ...names, 'against the fastest peer', 'our worst gap']];
  const leads: number[] = [];
  for (const photo of photos) {
    const results = await measure(tab, names, photo, runs);
    const times = results.map((each) => median(each.map(({ ms }) => ms)));
    const whole = await sharp(photo.path).autoOrient().raw().toBuffer({ resolveWithObject: true });
    const cells: string[] = [];
    for (const [at, each] of results.entries()) {
      const [score, gap] = [await sharpness(whole, each[0]), median(each.map(({ gap }) => gap))];
      cells.push(`${times[at].toFixed(0)} ms, ${score.toFixed(1)} dB, gap ${gap.toFixed(0)}`);
    }
    const lead = Math.min(...times.slice(1)) / times[0];
    const worstGap = Math.max(...results[0].map(({ gap }) => gap));
    leads.push(lead);
    columns.push([photo.name, ...cells, `${lead.toFixed(1)}×`, `${worstGap.toFixed(0)} ms`]);
  }
  printColumns(`A page's first photo, to fit ${SIDE} px: ${geometricMean(leads).toFixed(1)}×`, columns);
}
