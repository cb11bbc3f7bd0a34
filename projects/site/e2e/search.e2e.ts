import { expect, test } from '@playwright/test';
import { serveFolders } from '../../tools/static-server';
import { site } from '../folders';

/** What people type, and the pages that answer it. The field's page may come to teach what the field also does. */
const QUERIES = {
  'limit the size': ['rules', 'field'],
  'max file size': ['rules', 'field'],
  aspectRatio: ['rules', 'cropping', 'field'],
  'minimum width': ['rules', 'field'],
  'custom rule': ['rules'],
  'compress image': ['output', 'field'],
  'resize a photo': ['output', 'field'],
  'how to install': ['getting-started'],
  'drag and drop': ['picking', 'field'],
  'signal forms': ['forms', 'field'],
  heic: ['formats'],
  webcam: ['sources'],
  translations: ['languages'],
  'css variables': ['theming'],
  'mat-form-field': ['material'],
  'content security policy': ['browsers'],
  'test harness': ['testing'],
  'upload to azure': ['upload-to'],
  'convert to base64': ['reading'],
  'remove exif': ['formats', 'output'],
  ssr: ['browsers'],
  filepond: ['migration-filepond'],
  'file-too-large': ['errors', 'limits'],
  S3MultipartOptions: ['api/ngx-image-intake.upload'],
};

test('the search puts the right page first', async ({ page }) => {
  const server = await serveFolders({ '/': site });
  await page.goto(server.url, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Search' }).first().click();
  // Excerpts cost a download and a render for each result, and have no bearing on the order.
  await page.getByRole('button', { name: 'Display detailed list' }).click();
  const results = page.getByRole('listbox').getByRole('link');
  const wrong = {};
  for (const [query, pages] of Object.entries(QUERIES)) {
    await page.getByRole('searchbox').clear();
    await expect(results).toHaveCount(0);
    await page.getByRole('searchbox').fill(query);
    const first = await results.first().getAttribute('href');
    if (!pages.some((name) => first.startsWith(`/${name}.html`))) wrong[query] = first;
  }
  await server.close();
  expect(wrong).toEqual({});
});
