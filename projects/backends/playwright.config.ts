import { defineConfig } from '@playwright/test';
import base from '../e2e/playwright.config';

export default defineConfig({
  ...base,
  outputDir: '../../tmp/backends-results',
  fullyParallel: true,
  projects: [{ name: 'backends', testDir: 'e2e', use: base.projects[0].use }],
});
