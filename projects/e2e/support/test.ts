import { test as base, expect } from '@playwright/test';
import { launchEngine } from '../../tools/engines';
import { startSite } from './site';

/** Collects a page's uncaught errors, and those that Angular logs. */
export function watchErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => /^ERROR|NG0\d+/.test(message.text()) && errors.push(message.text()));
  return errors;
}

export const test = base.extend({
  // Playwright starts to catch choosers a moment after the first listener, and a key press can be sooner.
  page: ({ page }, use) => use(page.on('filechooser', () => undefined)),

  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],

  engine: [
    async ({ site }, use, { project }) => {
      const engine = await launchEngine(project.name);
      await use({
        ...engine,
        name: project.name,
        open: async (query = '') => {
          await engine.goto(`${site.url}/lab/${query}`);
          // WebKit's driver can return before the page's module has run.
          await expect.poll(() => engine.evaluate(() => 'intake' in window)).toBe(true);
        },
      });
      await engine.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  /** A fresh lab page in this project's browser, for the tests under `engines/`. */
  lab: async ({ engine }, use) => {
    await engine.open();
    await use(engine);
  },

  /** Opens a component of `app/cases`, which the page then knows as `app`. Any page error fails the test. */
  openCase: async ({ page, site }, use) => {
    const errors = watchErrors(page);
    await use(async (name, { zone = false } = {}) => {
      await page.goto(`${site.url}/?case=${name}${zone ? '&zone' : ''}`);
      await page.waitForFunction(() => 'app' in window);
    });
    expect(errors).toEqual([]);
  },
});

export { expect };
