import { defineConfig } from '@playwright/test';
import {
  findChromium,
  findFirefox,
  findLightChromium,
  findWebKitDriver,
  quietChromium,
} from '../tools/browsers';

const engines = { chromium: findChromium(), firefox: findFirefox(), webkit: findWebKitDriver() };
const inChromium = {
  actionTimeout: 20_000,
  launchOptions: { executablePath: findLightChromium(), args: quietChromium },
};

export default defineConfig({
  testMatch: '*.e2e.ts',
  outputDir: '../../tmp/test-results',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  projects: [
    { name: 'ui', testDir: 'specs', use: inChromium },
    { name: 'compat', testDir: '../compat', use: inChromium },
    ...Object.entries(engines)
      .filter(([, path]) => path)
      .map(([name]) => ({ name, testDir: 'engines' })),
  ],
});
