import { defineConfig } from '@playwright/test';
import base from '../e2e/playwright.config';

export default defineConfig({
  ...base,
  outputDir: '../../tmp/site-results',
  fullyParallel: true,
  projects: [{ name: 'site', testDir: 'e2e', use: base.projects[0].use }],
});
