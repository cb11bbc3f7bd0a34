import { defineConfig } from '@playwright/test';
import base from '../playwright.config';

export default defineConfig({
  ...base,
  outputDir: '../../../tmp/package-results',
  fullyParallel: true,
  // Installs and builds are steps of these tests.
  timeout: 900_000,
  expect: { timeout: 60_000 },
  projects: [{ name: 'package', testDir: '.', use: base.projects[0].use }],
});
