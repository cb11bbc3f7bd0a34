import type { AppPage } from './app/main';
import { butteraugli } from './butteraugli';
import type { Line } from './line';
import type { StoredPage } from './pages/stored-page';
import type { Photo } from './photos';
import { isWorthRepeating, mean, median, printColumns } from './report';
import type { Tab } from './tabs';

declare const appPage: AppPage;
declare const storedPage: StoredPage;

const OURS = 'ngx-image-intake';
const BATCH = 9;

interface Result {
  ms: number;
  /** What the server got, in the order of the pick. */
  files: Buffer[];
}

async function store(tab: Tab, line: Line, name: string, pick: Photo[]): Promise<Result> {
  const photos = pick.map((photo) => photo.name);
  await tab.open(name === OURS ? 'app' : 'stored');
  line.stored.clear();
  const ms =
    name === OURS
      ? await tab.evaluate((photos) => appPage.store(photos), photos)
      : await tab.evaluate(({ name, photos }) => storedPage.store(name, photos), { name, photos });
  if (line.stored.size !== pick.length)
    throw new Error(`${name} stored ${line.stored.size} of ${pick.length}.`);
  return { ms, files: [...line.stored.keys()].sort().map((key) => line.stored.get(key) as Buffer) };
}

/** Each contender's median time for one pick, and its files. */
async function measure(
  tab: Tab,
  line: Line,
  names: string[],
  pick: Photo[],
  runs: number,
): Promise<Result[]> {
  const results = names.map((): Result[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, name] of names.entries()) {
      if (isWorthRepeating(results, at)) results[at].push(await store(tab, line, name, pick));
    }
  }
  return results.map((each) => ({ ms: median(each.map(({ ms }) => ms)), files: each[0].files }));
}

function timeColumn(title: string, times: number[]): string[] {
  const lead = Math.min(...times.slice(1)) / times[0];
  return [title, ...times.map((ms) => `${(ms / 1000).toFixed(2)} s`), `${lead.toFixed(2)}×`];
}

/** From the pick to the server's answer, on lines of so many Mbit/s. "One" is the mean over the photos. */
export async function benchStored(
  tab: Tab,
  line: Line,
  speeds: number[],
  photos: Photo[],
  runs: number,
): Promise<void> {
  await tab.open('stored');
  const names = [OURS, ...(await tab.evaluate(() => storedPage.names()))];
  const columns = [['', ...names, 'against the fastest peer']];
  const batch = Array.from({ length: BATCH }, (_, n) => photos[n % photos.length]);
  const singles: Result[][] = [];
  for (const megabits of speeds) {
    line.megabits = megabits;
    for (const [n, photo] of photos.entries()) singles[n] = await measure(tab, line, names, [photo], runs);
    const together = await measure(tab, line, names, batch, runs);
    columns.push(
      timeColumn(
        `one, ${megabits} Mbit/s`,
        names.map((_, at) => mean(singles.map((results) => results[at].ms))),
      ),
      timeColumn(
        `nine, ${megabits} Mbit/s`,
        together.map(({ ms }) => ms),
      ),
    );
  }
  const [sizes, scores] = [['a photo'], ['butteraugli']];
  for (const at of names.keys()) {
    const files = singles.map((results) => results[at].files[0]);
    const each: number[] = [];
    for (const [n, file] of files.entries()) each.push(await butteraugli(photos[n].path, file));
    sizes.push(`${(mean(files.map(({ length }) => length)) / 1000).toFixed(0)} kB`);
    scores.push(mean(each).toFixed(2));
  }
  printColumns('From the pick to the stored picture', [...columns, sizes, scores]);
}
