import { expectAccessible } from '../support/accessible';
import { photo, setSignals } from '../support/editing';
import { nextFrame } from '../support/gestures';
import { serveStored } from '../support/hosts';
import { addTheme } from '../support/material';
import { expect, test } from '../support/test';

const INVALID = /mat-form-field-invalid/;
const stored = [{ url: '/stored.jpg', name: 'a.jpg', alt: 'The harbour' }];
const setPhotos = (page, photos) =>
  page.evaluate((photos) => act(() => app.group.setValue({ photos })), photos);

for (const kind of ['reactive', 'template', 'signal']) {
  test(`label, hint, marker, errors and disabling in a ${kind} form`, async ({ page, openCase }) => {
    await openCase('material-form-field', { zone: kind === 'template' });
    await serveStored(page);
    const formField = page.locator(`#${kind}`);
    const field = formField.getByRole('group', { name: 'Photos', exact: true });
    const own = kind === 'reactive' ? 'Public. ' : '';
    await expect(field).toHaveAccessibleDescription(`${own}Every side`);
    await expect(formField.locator('.mat-mdc-form-field-required-marker')).toBeAttached();

    await field.getByRole('button').focus();
    await expect(formField).toHaveClass(/mat-focused/);
    await expect(formField).not.toHaveClass(INVALID);
    await page.keyboard.press(kind === 'signal' ? 'Shift+Tab' : 'Tab');
    await expect(formField).not.toHaveClass(/mat-focused/);
    await expect(formField).toHaveClass(INVALID);
    await expect(field).toHaveAccessibleDescription(`${own}Not yet`);

    await field.locator('[type=file]').setInputFiles(await photo('a.jpg', 600, 400));
    await page.waitForFunction(() => app.uploads.length === 1);
    await expect(field).toHaveAccessibleDescription(`${own}Every side`);
    await expect(formField).not.toHaveClass(INVALID);

    await field.getByRole('button', { name: /Cancel/ }).click();
    await expect(formField).toHaveClass(INVALID);
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => app.uploads.length === 2);
    await expect(formField).not.toHaveClass(INVALID);
    await page.evaluate(() => app.uploads[1].resolve({ url: '/stored.jpg' }));
    await expect(field.getByRole('img', { name: 'Uploaded' })).toBeVisible();
    await expect(formField).not.toHaveClass(INVALID);

    await page.evaluate(() => act(() => (app.off.set(true), app.group.disable())));
    await expect(formField).toHaveClass(/mat-form-field-disabled/);
    await expect(formField).not.toHaveClass(/mat-focused/);
  });
}

test('a submit shows the error, unless the matcher says otherwise', async ({ page, openCase }) => {
  await openCase('material-form-field');
  const formField = page.locator('#reactive');
  const add = formField.getByRole('button');
  const border = () => add.evaluate((it) => getComputedStyle(it).borderTopColor);
  const calm = await border();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(formField.getByText('Not yet')).toBeVisible();
  expect(await border()).not.toBe(calm);

  await page.evaluate(() =>
    act(() => (app.group.markAllAsTouched(), app.matcher.set({ isErrorState: () => false }))),
  );
  await expect(formField).not.toHaveClass(INVALID);
  expect(await border()).toBe(calm);
  await setSignals(page, { label: 'Bilder' });
  await expect(formField.getByRole('group')).toHaveAccessibleName('Bilder');
});

test('only the label and the button open the chooser', async ({ page, openCase }) => {
  await serveStored(page);
  await openCase('material-form-field');
  await addTheme(page);
  await setPhotos(page, stored);
  const formField = page.locator('#reactive');
  await formField.locator('[type=file]').evaluate((input) => {
    window.choosers = 0;
    input.addEventListener('click', () => window.choosers++);
  });
  const choosers = () => page.evaluate(() => window.choosers);
  await formField.locator('.intake-box').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await formField.getByRole('textbox').click();
  await expect(formField.getByRole('textbox')).toBeFocused();
  await page.locator('#own').click();
  await formField.click({ position: { x: 6, y: 60 } });
  await expect(formField.getByRole('button', { name: 'Add' })).toBeFocused();
  expect(await choosers()).toBe(0);

  await formField.locator('mat-label').click();
  await formField.getByRole('button', { name: 'Add' }).click();
  expect(await choosers()).toBe(2);

  // The editor is part of the field, so it is not left yet.
  await formField.getByRole('button', { name: 'Edit' }).click();
  await expect(page.getByRole('application')).toBeFocused();
  await page.getByRole('application').click();
  await expect(formField).toHaveClass(/mat-focused/);
  expect(await choosers()).toBe(2);
});

test('both appearances are accessible', async ({ page, openCase }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await serveStored(page);
  await openCase('material-form-field');
  await addTheme(page, 'azure-blue');
  await setPhotos(page, stored);
  await page.evaluate(() => act(() => app.profile.photo().markAsTouched()));
  for (const [appearance, width] of Object.entries({ outline: 600, fill: 320 })) {
    await page.setViewportSize({ width, height: 1000 });
    await setSignals(page, { appearance });
    await expect(page.locator('#signal')).toHaveClass(INVALID);
    await nextFrame(page);
    await expectAccessible(page, appearance);
  }
});
