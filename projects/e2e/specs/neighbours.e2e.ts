import { drop, setSignal, startDrag, writeFiles } from '../support/picking';
import { makePicture } from '../support/pictures';
import { expect, test } from '../support/test';

const took = (page) => expect.poll(() => page.evaluate(() => app.took));
const paste = (page) => page.keyboard.press('ControlOrMeta+V');

let path;
test.beforeEach(async ({ page, context, site, openCase }) => {
  path = writeFiles(site, { 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' });
  await openCase('neighbours');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...(await makePicture(4, 4, { format: 'png' }))],
  );
});

test('a paste goes to the one zone that the user turned to last', async ({ page }) => {
  const steps = [
    ['a', () => page.hover('#a')],
    ['b', () => page.hover('#b')],
    ['page', () => page.hover('#blank')],
    ['a', () => page.click('#a')],
    // The focus is merely left in A.
    ['b', () => page.hover('#b')],
    ['a', () => page.hover('#blank')],
    // The pointer merely rests on A.
    ['page', () => page.hover('#a').then(() => page.keyboard.press('Tab'))],
    ['b', () => page.keyboard.press('Tab')],
    // The user is typing.
    ['page', () => page.click('#text').then(() => page.hover('#a'))],
  ];
  const expected = [];
  for (const [target, turn] of steps) {
    await turn();
    await paste(page);
    expected.push(target);
    await took(page).toEqual(expected);
  }
});

test('nothing behind a modal takes a paste or a drop, and a zone inside it does', async ({ page }) => {
  await setSignal(page, 'ariaModal', true);
  await page.focus('#in-aria-modal');
  await page.hover('#a');
  await paste(page);
  await drop(page, '#in-aria-modal', { files: [path('a.txt')] });
  await setSignal(page, 'ariaModal', false);

  await page.evaluate(() => document.querySelector('dialog').showModal());
  await paste(page);
  await drop(page, '#in-dialog', { files: [path('a.txt')] });
  await page.hover('#c');
  await paste(page);
  await drop(page, '#c', { files: [path('a.txt')] });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#c')]);
  await chooser.setFiles(path('a.txt'));
  await took(page).toEqual(['c', 'c', 'c']);
});

test('the innermost target takes a drop, and is the only one that is highlighted', async ({ page }) => {
  const expected = [];
  for (const target of ['label', 'shadow-label', 'a', 'b']) {
    const drag = await startDrag(page, { files: [path('a.txt')] });
    await drag.over('#blank');
    await drag.over(`#${target}`);
    await expect(page.locator('.intake-drag-over')).toHaveId(target);
    await drag.drop(`#${target}`);
    expected.push(target);
    await took(page).toEqual(expected);
    await expect(page.locator('.intake-drag-over')).toHaveCount(0);
  }
});

test("the app's own (change) keeps its files, whatever it writes to the control", async ({ page }) => {
  const kept = () => page.evaluate(() => [...app.kept].map(({ name }) => name));
  await page.setInputFiles('#own', [path('a.txt'), path('b.txt')]);
  expect(await page.evaluate(() => [app.own.value.length, own.files.length])).toEqual([2, 2]);

  await page.evaluate(() => (app.valueFor = (files) => files[0].name));
  await page.setInputFiles('#own', path('c.txt'));
  await expect.poll(() => page.evaluate(() => own.files.length)).toBe(0);
  expect(await kept()).toEqual(['c.txt']);
});

test('an input with intakeIgnore is left alone', async ({ page }) => {
  await page.setInputFiles('#ignored', path('a.txt'));
  expect(await page.evaluate(() => app.ignored.value)).toBe('C:\\fakepath\\a.txt');
});

test('browsing past limits.maxFiles is refused, by an input and by a zone', async ({ page }) => {
  const files = ['a.txt', 'b.txt', 'c.txt'].map(path);
  await page.setInputFiles('#photo', files);
  await expect.poll(() => page.evaluate(() => app.took.pop())).toBe('too-many-files');
  expect(await page.evaluate(() => [app.photos.value, photo.files.length])).toEqual([[], 0]);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#between')]);
  await chooser.setFiles(files);
  await expect.poll(() => page.evaluate(() => app.took.at(-1))).toBe('too-many-files');
});
