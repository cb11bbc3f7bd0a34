import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test';

test('saves a File as a download under its name', async ({ page, site }) => {
  await page.goto(`${site.url}/lab/`);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(() => intake.saveBlob(intake.dataURLToFile('data:text/plain,h%C3%A9llo', 'note.txt'))),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'note.txt',
    'héllo',
  ]);
});
