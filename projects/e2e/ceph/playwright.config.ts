import { defineConfig } from '@playwright/test';
import base from '../playwright.config';

export default defineConfig({
  ...base,
  outputDir: '../../../tmp/ceph-results',
  workers: 1,
  projects: [{ name: 'ceph', testDir: '.', use: base.projects.find(({ name }) => name === 'ui').use }],
});
