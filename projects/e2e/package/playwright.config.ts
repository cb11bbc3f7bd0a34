import { defineConfig } from '@playwright/test';
import { findChromium } from '../../tools/browsers';
import base from '../playwright.config';

const { use } = base.projects[0];
const camera = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
const launchOptions = { executablePath: findChromium(), args: [...use.launchOptions.args, ...camera] };

export default defineConfig({
  ...base,
  outputDir: '../../../tmp/package-results',
  fullyParallel: true,
  // Installs and builds are steps of these tests.
  timeout: 900_000,
  expect: { timeout: 60_000 },
  projects: [{ name: 'package', testDir: '.', use: { ...use, launchOptions } }],
});
