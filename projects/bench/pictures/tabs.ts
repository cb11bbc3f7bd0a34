import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser, launchEngine, type Engine, type EngineName } from '../../tools/engines';

/** A tab of any of the three browsers, on the benchmark's server. */
export interface Tab extends Pick<Engine, 'evaluate'> {
  /** Loads a page anew, which ends the workers of the last. */
  open(page: string): Promise<void>;
}

export async function withTab<Result>(
  name: EngineName,
  url: string,
  use: (tab: Tab) => Promise<Result>,
): Promise<Result> {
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
    return await use({ evaluate: engine.evaluate, open });
  } finally {
    await engine.close();
  }
}

/** Opens one of the benchmark's pages in a browser of its own, for what needs a mouse, a disk or a process. */
export type WithPage = (use: (page: Page, browser: Browser) => Promise<void>) => Promise<void>;

export function pageIn(name: 'chromium' | 'firefox', url: string, page: string): WithPage {
  return async (use) => {
    const browser = await launchBrowser(name);
    try {
      const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await tab.goto(`${url}/${page}/`);
      await tab.waitForFunction((global) => global in window, `${page}Page`);
      await use(tab, browser);
    } finally {
      await browser.close();
    }
  };
}
