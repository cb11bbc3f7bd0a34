import { choose, expectShown, fileIn, photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';
import { nextFrame } from '../support/gestures';
import { drop, writeFiles } from '../support/picking';

const SIZE = { width: 600, height: 400 };
const named = (name) => photo(name, SIZE.width, SIZE.height);
const untouched = { value: null, errors: null, dirty: false, touched: false };

test('the same file can be picked again after a removal and after a reset', async ({ page, field, site }) => {
  await field.open();
  const path = writeFiles(site, { 'a.jpg': (await named('')).buffer, 'bad.jpg': 'words' });
  for (const clear of ['Remove', 'Clear']) {
    await choose(page, field.button('Choose'), path('a.jpg'));
    await field.state().toMatchObject({ value: 'a.jpg' });
    await field.pick(path('bad.jpg'));
    await expect(field.alert).not.toBeEmpty();
    await field.button(clear).click();
    await expect(field.tiles).toHaveCount(0);
    await expect(field.alert).toBeEmpty();
    await expect(field.host.locator('input')).toHaveValue('');
  }
  await nextFrame(page);
  await field.state().toMatchObject(untouched);
  await choose(page, field.button('Choose'), path('a.jpg'));
  await expectShown(field.pictures, SIZE);
});

test('a reset straight after the blur leaves the control untouched', async ({ page, field }) => {
  await field.open();
  await field.button('Choose').focus();
  await page.evaluate(() => {
    const reset = document.querySelector('#reset');
    reset.focus();
    reset.click();
  });
  await nextFrame(page);
  await field.state().toMatchObject(untouched);
});

test('a dismissed chooser changes nothing, in the control or around it', async ({ page, field }) => {
  await field.open();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['cancel', 'change']) document.addEventListener(type, () => heard.push(type));
  });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), field.button('Choose').click()]);
  await chooser.element().dispatchEvent('cancel', { bubbles: true });
  await nextFrame(page);
  await field.state().toEqual({ ...untouched, changes: 0 });
  expect(await page.evaluate(() => heard)).toEqual([]);
});

test('setValue, disable and read-only are obeyed, with no echo', async ({ page, field, site }) => {
  await field.open({ aspectRatio: 1.5, output: { width: 50 } });
  await field.act((control, file) => control.setValue(file), await fileIn(page, await named('set.jpg')));
  await expectShown(field.pictures, SIZE);
  const path = writeFiles(site, { 'b.jpg': (await named('')).buffer })('b.jpg');

  await field.act((control) => control.disable({ emitEvent: false }));
  await expect(field.host.locator('button:enabled')).toHaveCount(0);
  await drop(page, '.intake-box', { files: [path] });
  await field.act((control) => control.enable({ emitEvent: false }));
  await expect(field.button('Remove')).toBeEnabled();

  await setSignals(page, { readonly: true });
  await expect(field.host.getByRole('button')).toHaveAccessibleName('View: set.jpg');
  await drop(page, '.intake-box', { files: [path] });
  await nextFrame(page);
  await field.state().toEqual({ ...untouched, value: 'set.jpg', changes: 1 });
  await field.act((control) => control.reset());
  await expect(field.host).toHaveText('No picture');
});

test("leaving touches it, and updateOn: 'blur' waits for that", async ({ page, field }) => {
  await field.open();
  await page.evaluate(() => app.control.set(app.onBlur));
  await nextFrame(page);
  await choose(page, field.button('Choose'), await named('a.jpg'));
  await expectShown(field.pictures, SIZE);
  await field.button('Replace').focus();
  await nextFrame(page);
  await field.state().toMatchObject(untouched);
  // The submit follows the blur before any timer can run.
  const seen = await page.evaluate(() => {
    document.querySelector('#submit').focus();
    return app.control().value?.name;
  });
  expect(seen).toBe('a.jpg');
  await field.state().toMatchObject({ value: 'a.jpg', dirty: true, touched: true });
});

test('the form is never valid with a stale value, and the last pick wins', async ({ page, field }) => {
  await field.open({ output: { width: 300 } });
  await field.pick(await named('a.jpg'));
  await expectShown(field.pictures, SIZE);
  await page.evaluate(() => (hold(), (jobs.length = 0)));
  await field.pick(await photo('large.jpg', 2000, 1000));
  await page.waitForFunction(() => jobs.length);
  await expect(field.host.getByRole('progressbar', { name: 'Preparing' })).toBeVisible();
  await field.button('Save').click();
  await field.pick(await named('small.jpg'));
  await field.state().toMatchObject({ value: 'a.jpg', errors: { preparing: true } });
  await page.evaluate(() => release());
  await field.state().toMatchObject({ value: 'small.jpg', errors: null });
  await field.button('Save').click();
  expect(await page.evaluate(() => [app.submits, app.changes.map(({ name }) => name)])).toEqual([
    [false, true],
    ['a.jpg', 'small.jpg'],
  ]);
});

for (const [title, stop] of [
  ['a reset', (control) => control.reset()],
  ['disabling', (control) => control.disable()],
  ['destroying the field', () => app.present.set(false)],
]) {
  test(`${title} cancels the work, and closes the editor`, async ({ page, field }) => {
    await field.open({ editOnPick: true });
    await field.pick(await named('a.jpg'));
    await expect(field.frame).toBeVisible();
    await field.act(stop);
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(field.tiles).toHaveCount(0);
    await field.state().toMatchObject({ value: null, errors: null, dirty: false });
    expect(await page.evaluate(() => app.form.valid)).toBe(true);
  });
}

test('a list that the app changes in place and sets again is shown', async ({ field }) => {
  await field.open({ multiple: true });
  await field.pick([await named('a.jpg'), await named('b.jpg')]);
  await field.state().toMatchObject({ value: ['a.jpg', 'b.jpg'] });
  await field.act((control) => {
    control.value.shift();
    control.setValue(control.value);
  });
  await expect(field.pictures).toHaveCount(1);
  await expect(field.pictures).toHaveAccessibleName('b.jpg');
});

test('a store that writes a copy of each change back loses no picture', async ({ field }) => {
  await field.open({ multiple: true });
  await field.act((control) => {
    control.valueChanges.subscribe((files) => control.setValue([...files], { emitEvent: false }));
  });
  const names = ['a.jpg', 'b.jpg', 'c.jpg', 'd.jpg', 'e.jpg'];
  await field.pick(await Promise.all(names.map(named)));
  await field.state().toMatchObject({ value: names, errors: null });
});

test('its label names it and opens one chooser', async ({ page, field }) => {
  await field.open({ required: true });
  await expect(field.button('Choose')).toHaveAccessibleName(/Required/);
  await choose(page, page.getByText('Your photo'), await named('a.jpg'));
  await field.state().toMatchObject({ value: 'a.jpg' });
  await expect(field.button('Edit')).toBeFocused();
});

test('works inside a label with ngModel, and with Signal Forms', async ({ page, field }) => {
  await field.open({}, { name: 'field-bindings' });
  let choosers = 0;
  page.on('filechooser', () => choosers++);
  const album = page.getByRole('group', { name: 'Album', exact: true });
  await choose(page, field.button('Add'), [await named('a.jpg'), await named('b.jpg')]);
  await expect(page.locator('output')).toHaveText('2 false');
  await album.locator('.intake-box').first().click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await field.button('Remove: a.jpg').click();
  await choose(page, field.button('Choose'), await named('c.jpg'));
  await expect(page.locator('output')).toHaveText('1 c.jpg true');
  expect(choosers).toBe(2);
  await field.button('Edit: c.jpg').click();
  await expect(page.locator('output')).toHaveText('1 c.jpg false');
  await field.button('Cancel').click();
  await expect(page.locator('output')).toHaveText('1 c.jpg true');
  await page.evaluate(() => app.profile.photo().value.set(null));
  await expect(field.button('Choose')).toBeVisible();
});

test('every text comes from the provider, and follows a change of language', async ({ page, field }) => {
  await field.open({ rules: { minWidth: 700 } });
  await field.pick(await named('a.jpg'));
  await expect(field.alert).toContainText('at least 700');
  await page.evaluate(() =>
    app.texts.set({
      choose: 'Bild wählen',
      editTitle: 'Zuschnitt',
      violation: ({ limit }) => `Ab ${limit}.`,
    }),
  );
  await expect(field.alert).toContainText('Ab 700.');
  await choose(page, field.button('Bild wählen'), await photo('b.jpg', 1200, 800));
  await field.button('Edit').click();
  await expect(page.getByRole('dialog', { name: 'Zuschnitt' })).toBeVisible();
});
