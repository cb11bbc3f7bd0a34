import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { drop, holdReads, setSignal, startDrag, writeFiles } from '../support/picking';
import { makePicture } from '../support/pictures';
import { expect, test } from '../support/test';

const shown = (page, id) => page.locator(id).evaluate((input) => [...input.files].map(({ name }) => name));
const state = (page, name) =>
  page.evaluate((name) => {
    const { value, pristine, touched } = app.form.controls[name];
    return { name: value?.name ?? null, pristine, touched };
  }, name);

let path;
test.beforeEach(async ({ site }) => {
  path = writeFiles(site, {
    'a.jpg': await makePicture(400, 300),
    'b.jpg': await makePicture(500, 300),
    'small.jpg': await makePicture(320, 240),
    'long.txt': 'x'.repeat(10_000),
    'short.txt': 'héllo',
    'latin.txt': Buffer.from('héllo', 'latin1'),
  });
});

for (const zone of [true, false]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    test.beforeEach(({ openCase }) => openCase('file-input', { zone }));

    test('picks, resets and picks the same file again', async ({ page }) => {
      await page.setInputFiles('#photo', path('a.jpg'));
      await page.setInputFiles('#checked', path('small.jpg'));
      await expect(page.locator('#name')).toHaveText('a.jpg');
      await expect(page.locator('#error')).toHaveText(
        'This picture is 320 × 240. It must be at least 400 pixels wide.',
      );
      await expect(page.locator('#status')).toHaveText('INVALID');

      await page.click('[type=reset]');
      await expect(page.locator('#name')).toBeEmpty();
      await expect(page.locator('#error')).toBeEmpty();
      expect(await shown(page, '#photo')).toEqual([]);
      expect(await state(page, 'photo')).toEqual({ name: null, pristine: true, touched: false });

      await page.setInputFiles('#photo', path('a.jpg'));
      await expect(page.locator('#name')).toHaveText('a.jpg');
      await page.evaluate(() => act(() => app.form.controls.photo.setValue(null)));
      await page.setInputFiles('#photo', path('a.jpg'));
      expect((await state(page, 'photo')).name).toBe('a.jpg');
    });

    test('binds several files with ngModel', async ({ page }) => {
      await page.setInputFiles('#model', [path('a.jpg'), path('long.txt')]);
      await expect(page.locator('#count')).toHaveText('2');
    });

    test('takes a drop on its label', async ({ page }) => {
      const drag = await startDrag(page, { files: [path('a.jpg'), path('b.jpg')] });
      await drag.over('label');
      await expect(page.locator('label')).toHaveClass(/intake-drag-over/);
      await drag.drop('label');
      await expect(page.locator('#name')).toHaveText('a.jpg');
      await expect(page.locator('label')).not.toHaveClass(/intake-drag-over/);
      expect(await shown(page, '#photo')).toEqual(['a.jpg']);
      expect(await page.evaluate(() => [app.refusals(), app.heard])).toEqual([
        ['b.jpg rules-violated'],
        ['change'],
      ]);
    });

    test('reads on pick, and is invalid until all files are done', async ({ page }) => {
      await holdReads(page, 5000);
      await page.setInputFiles('#notes', ['short.txt', 'latin.txt', 'long.txt'].map(path));
      await expect.poll(() => page.evaluate(() => app.names())).toEqual(['short.txt']);
      await expect(page.locator('#status')).toHaveText('INVALID');
      expect(await page.evaluate(() => app.form.controls.notes.errors)).toEqual({ reading: true });

      await page.evaluate(() => release());
      await expect(page.locator('#status')).toHaveText('VALID');
      expect(JSON.parse(await page.evaluate(() => JSON.stringify(app.form.value))).notes).toEqual([
        { name: 'short.txt', type: 'text/plain', size: 6, content: 'héllo' },
        { name: 'long.txt', type: 'text/plain', size: 10_000, content: 'x'.repeat(10_000) },
      ]);
      expect(await page.evaluate(() => [app.refusals(), app.heard.at(-1)])).toEqual([
        ['latin.txt invalid-text'],
        'all 2',
      ]);
      expect(await shown(page, '#notes')).toEqual(['short.txt', 'long.txt']);
    });
  });

  test(`Signal Forms, ${zone ? 'with zone.js' : 'zoneless'}`, async ({ page, openCase }) => {
    await openCase('signal-input', { zone });
    await page.setInputFiles('#photo', path('small.jpg'));
    await expect(page.locator('p')).toHaveText([
      'minWidth: This picture is 320 × 240. It must be at least 400 pixels wide.',
    ]);
    await page.setInputFiles('#photo', path('a.jpg'));
    await expect(page.locator('output')).toHaveText('true');
    expect(await shown(page, '#photo')).toEqual(['a.jpg']);

    await page.setInputFiles('#album', ['a.jpg', 'b.jpg', 'small.jpg'].map(path));
    await expect(page.locator('p')).toHaveText(['maxFiles: Choose at most 2 files.']);
    await page.setInputFiles('#album', ['a.jpg', 'short.txt'].map(path));
    await expect(page.locator('p')).toHaveText([/^image: /]);

    await setSignal(page, 'model', { photo: '/stored/avatar.jpg', album: [], note: null });
    await expect(page.locator('output')).toHaveText('true');
    expect([await shown(page, '#photo'), await shown(page, '#album')]).toEqual([[], []]);

    await holdReads(page, 5000);
    await page.setInputFiles('#note', path('long.txt'));
    await expect(page.locator('output')).toHaveText('false');
    await page.evaluate(() => release());
    await expect(page.locator('output')).toHaveText('true');
    expect(await page.evaluate(() => app.model().note.content.length)).toBe(10_000);
    expect(await shown(page, '#note')).toEqual(['long.txt']);
  });
}

test.describe('file input', () => {
  test.beforeEach(({ openCase }) => openCase('file-input'));

  test('a dismissed chooser changes nothing, in the control or around it', async ({ page }) => {
    await page.focus('#photo');
    await page.setInputFiles('#photo', path('a.jpg'));
    await page.evaluate(() => {
      app.heard.length = 0;
      app.form.markAsPristine();
      app.form.valueChanges.subscribe(() => app.heard.push('value'));
    });
    // The window's blur, a plain dismissal, and the one that empties the input.
    await page.dispatchEvent('#photo', 'blur');
    await page.dispatchEvent('#photo', 'cancel');
    await page.setInputFiles('#photo', []);
    expect(await state(page, 'photo')).toEqual({ name: 'a.jpg', pristine: true, touched: false });
    expect(await shown(page, '#photo')).toEqual(['a.jpg']);
    expect(await page.evaluate(() => app.heard)).toEqual([]);
  });

  test('shows setValue without an echo, and obeys disable and updateOn', async ({ page }) => {
    const emissions = await page.evaluate(() => {
      let emissions = 0;
      app.form.controls.photo.valueChanges.subscribe(() => emissions++);
      app.form.controls.photo.setValue(new File(['x'], 'set.txt'));
      return new Promise((resolve) => setTimeout(() => resolve(emissions)));
    });
    expect(emissions).toBe(1);
    expect(await shown(page, '#photo')).toEqual(['set.txt']);

    await page.evaluate(() => app.form.controls.photo.disable());
    await expect(page.locator('#photo')).toBeDisabled();
    await drop(page, 'label', { files: [path('a.jpg')] });

    await page.focus('#lazy');
    await page.setInputFiles('#lazy', path('a.jpg'));
    expect((await state(page, 'lazy')).name).toBe(null);
    await page.focus('#notes');
    expect(await state(page, 'lazy')).toEqual({ name: 'a.jpg', pristine: false, touched: true });
    expect(await state(page, 'photo')).toEqual({ name: 'set.txt', pristine: true, touched: false });
  });

  test('a refused file leaves the one before it, and the next pick works', async ({ page }) => {
    await setSignal(page, 'rules', { minWidth: 400 });
    await page.setInputFiles('#photo', path('a.jpg'));
    await expect(page.locator('#name')).toHaveText('a.jpg');
    await page.setInputFiles('#photo', path('small.jpg'));
    await expect.poll(() => page.evaluate(() => app.refusals())).toEqual(['small.jpg rules-violated']);
    await expect(page.locator('#status')).toHaveText('VALID');
    expect([(await state(page, 'photo')).name, await shown(page, '#photo')]).toEqual(['a.jpg', ['a.jpg']]);
    await page.setInputFiles('#photo', path('b.jpg'));
    await expect(page.locator('#name')).toHaveText('b.jpg');
  });

  test('a small file that is picked right after a large one stays', async ({ page }) => {
    await holdReads(page, 5000);
    await page.setInputFiles('#notes', path('long.txt'));
    await page.setInputFiles('#notes', path('short.txt'));
    await expect.poll(() => page.evaluate(() => app.names())).toEqual(['short.txt']);
    await page.evaluate(() => release());
    expect(await page.evaluate(() => [app.form.value.notes[0].name, app.form.valid])).toEqual([
      'short.txt',
      true,
    ]);
  });

  for (const [what, spoil] of Object.entries({
    vanishes: (file) => rmSync(file),
    changes: (file) => (writeFileSync(file, 'other text'), utimesSync(file, 1e9, 1e9)),
  })) {
    for (const seen of [true, false]) {
      if (what === 'changes' && !seen) continue;
      test(`a file that ${what} ${seen ? 'after' : 'before'} its first use gives an error that says so`, async ({
        page,
      }) => {
        await page.setInputFiles('#photo', path('a.jpg'));
        if (seen) await page.evaluate(() => app.form.value.photo.size);
        spoil(path('a.jpg'));
        for (const method of ['readAsDataURL', 'readAsText', 'readAsArrayBuffer']) {
          const outcome = await page.evaluate(
            (method) =>
              new Promise((resolve) =>
                app.reader[method](app.form.value.photo).subscribe({
                  next: () => resolve('read'),
                  error: (error) => resolve(`${error.code} ${error.message}`),
                }),
              ),
            method,
          );
          expect(outcome, method).toMatch(/^file-unreadable .*changed/);
        }
        await page.evaluate(() => app.form.controls.checked.setValue(app.form.value.photo));
        await expect
          .poll(() => page.evaluate(() => app.form.controls.checked.errors?.image.code))
          .toBe('file-unreadable');
      });
    }
  }

  test('picking a file again after it changed gives the new content', async ({ page }) => {
    const content = () => page.evaluate(() => app.form.value.notes[0]?.content);
    await page.setInputFiles('#notes', path('short.txt'));
    await expect.poll(content).toBe('héllo');
    writeFileSync(path('short.txt'), 'edited since');
    await page.setInputFiles('#notes', path('short.txt'));
    await expect.poll(content).toBe('edited since');
  });
});
