import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchEngine, type Engine, type EngineName } from '../../tools/engines';
import { root } from '../../tools/run';

/** A tab of any of the three browsers, on the benchmark's server. */
export interface Tab extends Pick<Engine, 'evaluate'> {
  /** Loads a page anew, which ends the workers of the last. */
  open(page: string): Promise<void>;
}

export async function withTab(name: EngineName, url: string, use: (tab: Tab) => Promise<void>): Promise<void> {
  const engine = await launchEngine(name);
  let visits = 0;
  const open = async (page: string): Promise<void> => {
    const query = `?${++visits}`;
    await engine.goto(`${url}/${page}/${query}`);
    // WebKit's driver can return before the page's script has run.
    const isReady = ([query, global]: string[]): boolean => location.search === query && global in window;
    while (!(await engine.evaluate(isReady, [query, `${page}Page`]))) await sleep(20);
  };
  try {
    await use({ evaluate: engine.evaluate, open });
  } finally {
    await engine.close();
  }
}
