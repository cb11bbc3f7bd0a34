// A stand-in for Android's photo picker, which changes a file's time some while after the pick
// (https://issues.chromium.org/issues/40123366). Chromium's refusal to read such a file is the real one.
import { devices } from '@playwright/test';
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/field';
import { makePicture } from '../support/pictures';

test.use({ userAgent: devices['Pixel 7'].userAgent });

test("a picture can be edited and read after Android has changed its file's time", async ({
  page,
  field,
  site,
}) => {
  await field.open({ multiple: true });
  const bytes = await makePicture(600, 400);
  const paths = ['a.jpg', 'b.jpg'].map((name) => join(site.scratch, name));
  for (const path of paths) writeFileSync(path, bytes);
  await page.evaluate(() =>
    addEventListener('change', ({ target }) => (window.picked = [...target.files]), true),
  );
  await field.host.locator('input[type=file]').setInputFiles(paths);
  await field.state().toMatchObject({ value: [expect.anything(), expect.anything()], errors: null });

  for (const path of paths) utimesSync(path, 1000, 1000);
  const read = (list) =>
    Promise.all(
      (list === 'picked' ? picked : app.control().value).map((file) =>
        createImageBitmap(file).then(
          ({ width }) => width,
          () => 'unreadable',
        ),
      ),
    );
  expect(await page.evaluate(read, 'picked')).toEqual(['unreadable', 'unreadable']);
  await field.button('Edit: a.jpg').click();
  await expect(field.frame).toBeFocused();
  await page.keyboard.press('r');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(read, 'value')).toEqual([400, 600]);
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
});
