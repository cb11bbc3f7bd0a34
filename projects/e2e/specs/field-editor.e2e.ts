import sharp from 'sharp';
import { choose, photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';
import { pointIn } from '../support/gestures';
import { expectCrop } from '../support/rendering';

const SIZE = { width: 1200, height: 800 };
const SQUARE = { x: 200, y: 0, width: 800, height: 800 };
const named = (name) => photo(name, SIZE.width, SIZE.height);

test('every edit starts from the original, and the focus returns', async ({ page, field }) => {
  await field.open({ aspectRatio: 1, output: { width: 100, type: 'image/png' } });
  await field.pick(await named('a.jpg'));
  await field.state().toMatchObject({ value: 'a.png' });
  const edit = async (...keys) => {
    await field.button('Edit').press('Enter');
    await expect(field.frame).toBeFocused();
    await field.state().toMatchObject({ errors: { preparing: true } });
    for (const key of keys) await page.keyboard.press(key);
    await field.state().toMatchObject({ errors: null });
    await expect(field.button('Edit')).toBeFocused();
  };
  await edit('+', 'Enter');
  await expectCrop(await field.bytes(), SIZE, { x: 267, y: 67, width: 667, height: 667 });
  await edit('r', 'Escape');
  await edit('Enter');
  await field.state().toMatchObject({ changes: 2 });

  // Also in a field that was taken off the page and put back.
  await setSignals(page, { present: false });
  await setSignals(page, { present: true });
  await edit('-', ...Array(9).fill('ArrowRight'), 'Enter');
  await expectCrop(await field.bytes(), SIZE, { ...SQUARE, x: 400 });
});

test('the dialog keeps the focus, and a click beside it loses nothing', async ({ page, field }) => {
  await field.open({ editOnPick: true, aspectRatios: [null, 1.5, 1] });
  await choose(page, field.button('Choose'), await named('a.jpg'));
  await expect(field.frame).toBeFocused();
  await expect(field.button('Free')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Shift+Tab');
  await expect(field.button('Done')).toBeFocused();
  await page.mouse.click(5, 5);
  await field.button('Cancel').click();
  await field.state().toMatchObject({ value: null, errors: null, dirty: false, changes: 0 });
  await expect(field.button('Choose')).toBeFocused();

  await choose(page, field.button('Choose'), await named('a.jpg'));
  await field.button('1:1').click();
  await field.button('Done').click();
  await field.state().toMatchObject({ value: 'a.jpg', touched: false });
  await expectCrop(await field.bytes(), SIZE, SQUARE);
  await expect(field.button('Edit')).toBeFocused();
});

test('a gallery that edits every pick asks for one picture after another', async ({ page, field }) => {
  await field.open({ multiple: true, editOnPick: true });
  const widths = { 'a.jpg': 600, 'b.jpg': 700, 'c.jpg': 800 };
  const files = await Promise.all(Object.entries(widths).map(([name, width]) => photo(name, width, 400)));
  await choose(page, field.button('Add'), files);
  for (const width of Object.values(widths)) {
    await expect(field.frame).toHaveAccessibleDescription(new RegExp(`^${width} by`));
    await expect(field.frame).toBeFocused();
    await page.keyboard.press(width === 700 ? 'Escape' : 'Enter');
  }
  await field.state().toMatchObject({ value: ['a.jpg', 'c.jpg'], errors: null });
  await expect(field.button('Add')).toBeFocused();
  await field.spoken().toContain('2 pictures added.');
});

test('Done takes a turn of the wheel that has not come to rest', async ({ page, field }) => {
  await field.open({ editOnPick: true });
  await field.pick(await named('a.jpg'));
  await expect(field.frame).toBeFocused();
  await page.evaluate(() =>
    document
      .querySelector('intake-image-editor')
      .addEventListener('wheel', () => document.querySelector('[data-action=done]').click()),
  );
  await page.mouse.move(...(await pointIn(field.frame)));
  await page.mouse.wheel(0, -120);
  await field.state().toMatchObject({ value: 'a.jpg' });
  expect((await sharp(await field.bytes()).metadata()).width).toBeLessThan(1000);
});

test('the editor works from inside a native modal dialog, and leaves that open', async ({ page, field }) => {
  await field.open({ aspectRatio: 1 });
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(document.querySelector('form'));
    dialog.showModal();
  });
  await field.pick(await named('a.jpg'));
  await field.button('Edit').click();
  await expect(field.frame.last()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(field.button('Edit')).toBeFocused();
  await page.keyboard.press('Enter');
  await field.button('Zoom in').click();
  await field.button('Done').click();
  await field.state().toMatchObject({ changes: 2, errors: null });
  await expect(page.locator('dialog')).toBeVisible();
});
