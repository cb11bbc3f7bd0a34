import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox, findWebKitDriver, quietChromium } from '../tools/browsers';

const engines = { chromium: findChromium(), firefox: findFirefox(), webkit: findWebKitDriver() };

export default defineConfig({
  testMatch: '*.e2e.ts',
  outputDir: '../../tmp/test-results',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  projects: [
    {
      name: 'ui',
      testDir: 'specs',
      use: {
        actionTimeout: 20_000,
        launchOptions: { executablePath: engines.chromium, args: quietChromium },
      },
    },
    ...Object.entries(engines)
      .filter(([, path]) => path)
      .map(([name]) => ({ name, testDir: 'engines' })),
  ],
});
