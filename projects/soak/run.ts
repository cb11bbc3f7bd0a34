// Usage: npm run soak -- [COUNT] [--seed=TEXT] [--reloads=SHARE] [--minutes=LIMIT] [--skip-build]
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { ensureBrowsers, findChromium, quietChromium } from '../tools/browsers';
import { root, run } from '../tools/run';
import { startBadNetwork } from './bad-network';
import { hashIfDrawnRight } from './drawn-picture';
import { fillForm, openPage, type Stage } from './fill-form';
import { judgeForm } from './judge-form';
import { judgeMemory, sampleMemory, type MemorySample } from './memory';
import { CONCURRENCY } from './page-api';
import { KINDS, RESUMABLE, makePicture, planForms } from './plan';
import { Tally } from './tally';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    reloads: { type: 'string', default: '0.4' },
    minutes: { type: 'string', default: '60' },
    'skip-build': { type: 'boolean' },
  },
});
const { seed } = values;
const [count, reloads, minutes] = [positionals[0] ?? 10_000, values.reloads, values.minutes].map(Number);
if (!Number.isInteger(count) || count < 1 || !(reloads >= 0 && reloads <= 1) || !(minutes > 0)) {
  console.error('The count must be a whole number above 0, --reloads from 0 to 1, and --minutes above 0.');
  process.exit(2);
}

const tally = new Tally();
const faults: string[] = [];
/** By the number of uploads since the last reload. */
const samples = new Map<number, MemorySample>();

async function fillForms(stage: Stage): Promise<void> {
  const { page, network } = stage;
  const devTools = await page.context().newCDPSession(page);
  const deadline = Date.now() + minutes * 60_000;
  // After a reload, the draft may lack the answers to one round of uploads.
  const excuses = (): number => tally.of('unanswered') + CONCURRENCY * tally.of('reloads');
  let [judged, formsOnPage, uploadsOnPage] = [0, 0, 0];

  await openPage(stage);
  for (const plan of planForms(count, seed, reloads)) {
    if (Date.now() > deadline) break;
    tally.kind = plan.kind;
    const pictures = await Promise.all(plan.pictures.map(makePicture));
    const excusedBefore = excuses();
    const submitted = await fillForm(stage, plan, pictures);
    for (const [at, picture] of pictures.entries()) {
      const url = submitted[at];
      if (url && !picture.sha256)
        picture.sha256 = await hashIfDrawnRight(picture.name, await network.fileAt(url));
    }
    const arrivals = (await network.arrivals()).slice(judged);
    judged += arrivals.length;
    tally.note('pictures', pictures.length);
    tally.note('repeats', arrivals.length - pictures.length);
    faults.push(...judgeForm({ pictures, submitted, arrivals, excusedRepeats: excuses() - excusedBefore }));
    const keys = await page.evaluate(() => soak.storageKeys());
    if (keys) faults.push(`${keys} keys are left in the storage after a form over ${plan.kind}.`);
    if (faults.length) return;

    if (plan.onLastPage) {
      uploadsOnPage += pictures.length;
      // After whole rounds, so that every transport's code has loaded.
      if (++formsOnPage % KINDS.length === 0) samples.set(uploadsOnPage, await sampleMemory(page, devTools));
    }
    if (tally.of('pictures') % 500 === 0) console.log(`${tally.of('pictures')} of ${count}`);
  }
  if (samples.size) samples.set(uploadsOnPage, await sampleMemory(page, devTools));
  if (tally.of('pictures') < count) faults.push(`The time was up after ${tally.of('pictures')} uploads.`);
}

async function soakInBrowser(folder: string): Promise<void> {
  const app = join(root, 'tmp/soak/browser');
  const network = await startBadNetwork({ app, folder: join(folder, 'servers'), seed, note: tally.note });
  try {
    // With a profile, since a private window keeps IndexedDB in memory.
    const browser = await chromium.launchPersistentContext(join(folder, 'profile'), {
      executablePath: findChromium(),
      args: quietChromium,
      // Without a GPU, painting fifty spinners would take most of the time.
      viewport: { width: 320, height: 240 },
      reducedMotion: 'reduce',
    });
    const [page] = browser.pages();
    page.on('pageerror', (error) => faults.push(`The page threw ${error}`));
    page.on('console', (message) => message.text().startsWith('ERROR') && faults.push(message.text()));
    await fillForms({ page, network, note: tally.note }).finally(() => browser.close());
  } finally {
    await network.close();
  }
}

function report(seconds: number): void {
  tally.print(KINDS);
  const all = [...samples.values()];
  if (all.length > 1) {
    console.log('Memory, by the number of uploads since the last reload:');
    console.table(Object.fromEntries(samples));
    faults.push(...judgeMemory(all[0], all[all.length - 1]));
  } else console.log('The run was too short to judge memory.');
  for (const kind of RESUMABLE) {
    if (!tally.of('resumed', kind)) console.log(`No upload over ${kind} resumed in this run.`);
  }
  for (const fault of faults.slice(0, 20)) console.error(fault);
  console.log(`${tally.of('pictures')} uploads in ${seconds} s with seed ${seed}: ${faults.length} faults.`);
}

ensureBrowsers();
if (!values['skip-build']) {
  run('tsx projects/tools/generate.ts');
  const app = '--browser projects/soak/app/main.ts --ts-config projects/soak/app/tsconfig.app.json';
  run(`ng build cases ${app} --output-path tmp/soak --optimization`);
}
const folder = await mkdtemp(join(tmpdir(), 'image-intake-soak-'));
const started = Date.now();
await soakInBrowser(folder).catch((error: unknown) => faults.push(String(error)));
await rm(folder, { recursive: true, force: true, maxRetries: 5 });
report(Math.round((Date.now() - started) / 1000));
process.exit(faults.length ? 1 : 0);
