import { addTheme } from '../support/material';
import { colourAt, distance, makeFile, pixelsOf } from '../support/pictures';
import { expect, test } from '../support/test';

async function pickInDialog(page) {
  await page.getByRole('button', { name: 'Change photo' }).click();
  await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled();
  await page.locator('input[type=file]').setInputFiles(await makeFile('me.jpg', 900, 600));
  await page.getByRole('button', { name: 'Edit' }).click();
  await expect(page.getByRole('application', { name: 'Crop area' })).toBeFocused();
}

for (const zone of [false, true]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    test('the editor opens above a MatDialog, and closes without it', async ({ page, openCase }) => {
      await openCase('material-dialog', { zone });
      await addTheme(page);
      await pickInDialog(page);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveAccessibleName('Your photo');
      await expect(page.getByRole('button', { name: 'Edit' })).toBeFocused();

      await page.keyboard.press('Enter');
      await page.getByRole('button', { name: 'Flip horizontally' }).click();
      await page.getByRole('button', { name: 'Done' }).click();
      await page.getByRole('button', { name: 'Save' }).click();
      await page.waitForFunction(() => app.saved());
      const bytes = await page.evaluate(async () => [...new Uint8Array(await app.saved().arrayBuffer())]);
      const saved = await pixelsOf(Buffer.from(bytes));
      expect([saved.width, saved.height]).toEqual([600, 600]);
      expect(distance(saved.at(30, 60), colourAt(0.8, 0.1))).toBeLessThan(8);
    });

    test('closing the MatDialog takes an open editor with it', async ({ page, openCase }) => {
      await openCase('material-dialog', { zone });
      await pickInDialog(page);
      await page.evaluate(() => act(() => app.dialog.closeAll()));
      await expect(page.locator('.cdk-overlay-pane, dialog')).toHaveCount(0);
      // Nothing is left inert, or hidden from a screen reader.
      await page.getByRole('button', { name: 'Change photo' }).click();
      await expect(page.getByRole('dialog')).toHaveAccessibleName('Your photo');
    });

    test('a linear stepper waits for the upload, and resets the field', async ({ page, openCase }) => {
      await openCase('material-stepper', { zone });
      await addTheme(page);
      const [next, check] = [
        page.getByRole('button', { name: 'Next' }),
        page.getByRole('tab', { name: 'Check' }),
      ];
      await page.locator('input[type=file]').setInputFiles(await makeFile('me.jpg', 900, 600));
      await page.waitForFunction(() => app.finishUpload);
      await next.click();
      await expect(check).toHaveAttribute('aria-selected', 'false');

      await page.evaluate(() => app.finishUpload({}));
      await expect(page.getByRole('img', { name: 'Uploaded' })).toBeVisible();
      await next.click();
      await expect(check).toHaveAttribute('aria-selected', 'true');
      // Both were loaded while their step was hidden.
      const step = page.getByRole('tabpanel', { name: 'Check' });
      await expect(step.locator('intake-image-preview canvas')).toHaveAttribute('width', '150');
      const frame = step.getByRole('application');
      await expect.poll(async () => (await frame.boundingBox()).width).toBeGreaterThan(200);
      const { width, height } = await frame.boundingBox();
      expect(width).toBeCloseTo(height, 0);

      await page.getByRole('button', { name: 'Start again' }).click();
      await expect(page.getByRole('button', { name: 'Choose a picture' })).toBeVisible();
    });
  });
}

for (const theme of ['rose-red', 'cyan-orange']) {
  test(`the documented recipe gives the colours of ${theme}`, async ({ page, openCase }, info) => {
    await openCase('material-dialog');
    await addTheme(page, theme);
    const system = (name) =>
      page.evaluate((name) => {
        document.head.style.color = `var(--mat-sys-${name})`;
        return getComputedStyle(document.head).color;
      }, name);
    await pickInDialog(page);
    const [editor, done] = [page.locator('.intake-modal form'), page.getByRole('button', { name: 'Done' })];
    await expect(editor).toHaveCSS('background-color', await system('surface-container-high'));
    await expect(editor).toHaveCSS('color', await system('on-surface'));
    await expect(done).toHaveCSS('background-color', await system('primary'));
    await expect(done).toHaveCSS('color', await system('on-primary'));
    await page.screenshot({ path: info.outputPath('editor.png') });

    await done.click();
    await page.getByRole('button', { name: 'Remove' }).click();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.png', mimeType: '', buffer: Buffer.from('no') });
    await expect(page.locator('intake-field-refusals p')).toHaveCSS('color', await system('error'));
    const add = page.getByRole('button', { name: 'Choose a picture' });
    await expect(add).toHaveCSS('border-top-color', await system('outline'));
    await page.screenshot({ path: info.outputPath('field.png') });
  });
}
