import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { BadNetwork } from './bad-network';
import type { FormProgress } from './page-api';
import type { FormPlan, Picture, Upset } from './plan';

const FORM_TIME_LIMIT = 180_000;

export interface Stage {
  page: Page;
  network: BadNetwork;
  note(event: 'reloads' | 'restarts' | 'retry presses', count?: number): void;
}

export async function openPage({ page, network }: Stage): Promise<void> {
  await page.goto(network.url);
  await page.waitForFunction(() => 'soak' in globalThis);
}

/** Picks the pictures, upsets their upload as planned, and gives what the form submits. Then it resets the form. */
export async function fillForm(
  stage: Stage,
  plan: FormPlan,
  pictures: Picture[],
): Promise<(string | null)[]> {
  const timer = new AbortController();
  const tooLate = setTimeout(FORM_TIME_LIMIT, undefined, { signal: timer.signal }).then(async () => {
    const state = await Promise.race([
      stage.page.evaluate(() => soak.describe()),
      setTimeout(5000, 'no answer'),
    ]);
    throw new Error(`A form over ${plan.kind} did not finish: ${state}`);
  });
  return Promise.race([play(stage, plan, pictures), tooLate]).finally(() => timer.abort());
}

async function play(
  stage: Stage,
  { kind, upsets }: FormPlan,
  pictures: Picture[],
): Promise<(string | null)[]> {
  const { page, note } = stage;
  const reach = async (stored: number): Promise<FormProgress['submitted']> => {
    const { retries, submitted } = await page.evaluate((stored) => soak.reach(stored), stored);
    note('retry presses', retries);
    return submitted;
  };
  const files = pictures.map(({ name, bytes }) => ({ name, base64: bytes.toString('base64') }));
  await page.evaluate(({ kind, files }) => soak.pick(kind, files), { kind, files });
  for (const { after, upset } of upsets) {
    if (await reach(after)) break;
    await cause(stage, upset);
  }
  const submitted = (await reach(Infinity)) ?? [];
  await page.evaluate(() => soak.reset());
  return submitted;
}

async function cause(stage: Stage, upset: Upset): Promise<void> {
  if (upset === 'reload') {
    stage.note('reloads');
    await openPage(stage);
  } else if (upset === 'restart') {
    stage.note('restarts');
    await stage.network.restart();
  } else {
    await stage.page.evaluate((shown) => soak.show(shown), upset === 'return');
  }
}
