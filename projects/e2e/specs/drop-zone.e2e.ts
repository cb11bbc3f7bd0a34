import { basename, dirname } from 'node:path';
import { drop, holdReads, setSignal, startDrag, writeFiles } from '../support/picking';
import { makePicture } from '../support/pictures';
import { expect, test } from '../support/test';

const names = (page) => expect.poll(() => page.evaluate(() => app.names()));
const refusals = (page) => expect.poll(() => page.evaluate(() => app.refusals()));
const png = () => makePicture(40, 30, { format: 'png' });

for (const zone of [true, false]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    test.beforeEach(({ openCase }) => openCase('drop-zone', { zone }));

    test('highlights steadily across children, and takes any file without rules', async ({ page, site }) => {
      const drag = await startDrag(page, { files: [writeFiles(site, { 'a.txt': 'text' })('a.txt')] });
      await drag.over('#zone');
      await expect(page.locator('#zone')).toHaveClass(/intake-drag-over/);
      const checks = await page.evaluate(() => app.checks);
      for (const child of ['#first', '#second', '#plain', '#first']) await drag.over(child);
      await page.evaluate(() => document.querySelector('#first').remove());
      await drag.over('#second');
      await expect(page.locator('#zone')).toHaveClass(/intake-drag-over/);
      // The class cannot have flickered without a check of the view.
      expect(await page.evaluate(() => app.checks)).toBe(checks);

      await drag.over('#outside');
      await expect(page.locator('#zone')).not.toHaveClass(/intake-drag-over/);
      await drag.drop('#second');
      await expect(page.locator('output')).toHaveText('1');
      await expect(page.locator('#zone')).not.toHaveClass(/intake-drag-over/);
    });

    test('a chooser from code gives its files, and completes when dismissed', async ({ page, site }) => {
      const open = async () =>
        (await Promise.all([page.waitForEvent('filechooser'), page.click('#service')]))[0];
      const dismissed = (await open()).element();
      expect(await dismissed.evaluate((input) => [input.getAttribute('capture'), input.accept])).toEqual([
        'environment',
        'image/*',
      ]);
      await dismissed.dispatchEvent('cancel');
      await expect.poll(() => page.evaluate(() => app.completed)).toBe(1);
      await (await open()).setFiles(writeFiles(site, { 'a.png': await png() })('a.png'));
      await expect(page.locator('output')).toHaveText('1');
      await expect(page.locator('html > input')).toHaveCount(0);
    });
  });
}

test('a zone.js subscriber that only assigns fields updates the view', async ({ page, site, openCase }) => {
  await openCase('plain-fields', { zone: true });
  await drop(page, '#zone', { files: [writeFiles(site, { 'a.txt': 'héllo' })('a.txt')] });
  await expect(page.locator('output')).toHaveText('6 héllo');
});

test.describe('drop zone', () => {
  test.beforeEach(({ openCase }) => openCase('drop-zone'));

  test('gives no highlight for text, nor when disabled', async ({ page, site }) => {
    const isOver = () => page.evaluate(() => ng.getDirectives(document.querySelector('#zone'))[0].dragOver());
    await (
      await startDrag(page, { items: { 'text/plain': 'words', 'text/html': '<b>words</b>' } })
    ).over('#first');
    expect(await isOver()).toBe(false);

    const path = writeFiles(site, { 'a.txt': 'a', 'b.txt': 'b' });
    await setSignal(page, 'disabled', true);
    const drag = await startDrag(page, { files: [path('a.txt')] });
    await drag.over('#first');
    expect(await isOver()).toBe(false);
    await drag.drop('#first');
    await setSignal(page, 'disabled', false);
    await drop(page, '#first', { files: [path('b.txt')] });
    await names(page).toEqual(['b.txt']);
  });

  test('a folder of 150 pictures comes whole and in order, dropped or chosen', async ({ page, site }) => {
    const picture = await png();
    const expected = Array.from({ length: 150 }, (_, at) => `photo ${at + 1}.png`);
    const path = writeFiles(site, {
      ...Object.fromEntries(expected.map((name, at) => [`trip/${at < 140 ? '' : 'rest/'}${name}`, picture])),
      'trip/.DS_Store': 'clutter',
      'trip/Thumbs.db': 'clutter',
      'trip/.cache/thumb.png': picture,
    });
    await setSignal(page, 'rules', {});
    await drop(page, '#first', { files: [path('trip')] });
    await names(page).toEqual(expected);

    await setSignal(page, 'names', []);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#folder')]);
    await chooser.setFiles(path('trip'));
    await names(page).toEqual(expected);
    await refusals(page).toEqual([]);
  });

  test('takes 32 folder levels and refuses 33', async ({ page, site }) => {
    const path = writeFiles(site, { [`${'a/'.repeat(32)}ok.txt`]: 'x', [`${'b/'.repeat(33)}deep.txt`]: 'x' });
    await drop(page, '#first', { files: [path('a')] });
    await drop(page, '#first', { files: [path('b')] });
    await refusals(page).toEqual(['- folder-too-deep']);
    await names(page).toEqual(['ok.txt']);
  });

  for (const way of ['pick', 'drop', 'paste']) {
    test(`judges by bytes: ${way}`, async ({ page, site }) => {
      const jpeg = await makePicture(400, 300);
      const files = {
        typeless: jpeg,
        'PHOTO.JPG': jpeg,
        'png.jpg': await png(),
        'pdf.png': Buffer.from('%PDF-1.7\n1 0 obj\n<<>>\nendobj\n'),
        'empty.jpg': Buffer.alloc(0),
        'half.jpg': jpeg.subarray(0, jpeg.length / 2),
      };
      const paths = Object.keys(files).map(writeFiles(site, files));
      await setSignal(page, 'rules', { accept: 'image/jpeg' });
      await setSignal(page, 'pasteScope', 'page');
      if (way === 'drop') await drop(page, '#first', { files: paths });
      if (way === 'pick') {
        const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#first')]);
        await chooser.setFiles(paths);
      }
      if (way === 'paste') {
        await page.evaluate(
          (files) => {
            const clipboardData = new DataTransfer();
            for (const [name, bytes] of files)
              clipboardData.items.add(new File([new Uint8Array(bytes)], name));
            document.body.dispatchEvent(
              new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
            );
          },
          Object.entries(files).map(([name, bytes]) => [name, [...bytes]]),
        );
      }
      await names(page).toEqual(['typeless', 'PHOTO.JPG']);
      await refusals(page).toEqual([
        'png.jpg rules-violated',
        'pdf.png not-an-image',
        'empty.jpg empty-file',
        'half.jpg truncated-image',
      ]);
    });
  }

  test('two pasted screenshots of one name are two files, and only within the scope', async ({
    page,
    context,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(
      (bytes) =>
        navigator.clipboard.write([
          new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
        ]),
      [...(await png())],
    );
    await setSignal(page, 'pasteScope', 'focus');
    await page.focus('#service');
    await page.keyboard.press('ControlOrMeta+V');
    await page.focus('#zone');
    await page.keyboard.press('ControlOrMeta+V');
    await page.keyboard.press('ControlOrMeta+V');
    await names(page).toEqual(['image.png', 'image.png']);
  });

  test('opens one chooser, in a label or around a button', async ({ page }) => {
    await page.evaluate(() => {
      window.opened = 0;
      addEventListener('click', ({ target }) => target.type === 'file' && window.opened++, true);
    });
    const opened = () => page.evaluate(() => [window.opened, (window.opened = 0)][0]);
    for (const target of ['#first', '#plain', '#own', '#relay', '#labelled']) {
      await page.click(target);
      expect(await opened(), target).toBe(1);
    }
    for (const target of ['#zone', '#plain']) {
      await page.press(target, 'Enter');
      expect(await opened(), target).toBe(1);
    }
  });

  test('fetches a picture that is dragged from another tab, and refuses a link to a page', async ({
    page,
    site,
  }) => {
    const path = writeFiles(site, { 'my cat.png': await png(), 'page.html': '<p>Hello</p>' });
    const folder = `${site.url}/scratch/${basename(dirname(path('page.html')))}`;
    const html = `<a href="${folder}/page.html"><img data-src="x" src="${folder}/my%20cat.png?a=1&amp;b=2"></a>`;
    await drop(page, '#first', { items: { 'text/uri-list': `${folder}/page.html`, 'text/html': html } });
    await names(page).toEqual(['my cat.png']);
    await drop(page, '#first', { items: { 'text/uri-list': `${folder}/page.html` } });
    await refusals(page).toEqual(['page.html not-an-image']);
  });

  test('ignores its own picture, but takes one from elsewhere on the page', async ({ page, site }) => {
    const path = writeFiles(site, { 'inside.png': await png(), 'outside.png': await png() });
    await page.evaluate(
      async (folder) => {
        for (const [name, parent] of [
          ['inside', '#first'],
          ['outside', '#outside'],
        ]) {
          const image = Object.assign(new Image(), {
            id: `${name}-image`,
            src: `/scratch/${folder}/${name}.png`,
          });
          document.querySelector(parent).append(image);
          await image.decode();
        }
      },
      basename(dirname(path('inside.png'))),
    );
    await page.dragAndDrop('#inside-image', '#second');
    await page.dragAndDrop('#outside-image', '#second');
    await names(page).toEqual(['outside.png']);
  });

  test('a slow drop does not come out after the one that followed it', async ({ page, site }) => {
    const path = writeFiles(site, {
      'large.png': await makePicture(900, 900, { format: 'png' }),
      'small.png': await png(),
    });
    await setSignal(page, 'rules', {});
    await holdReads(page, 5000);
    await drop(page, '#first', { files: [path('large.png')] });
    await drop(page, '#first', { files: [path('small.png')] });
    await page.evaluate(() => release());
    await names(page).toEqual(['large.png', 'small.png']);
  });

  test('keeps a missed drop from the browser only when asked to', async ({ page, site }) => {
    await page.evaluate(() =>
      addEventListener(
        'dragover',
        (event) => (window.last = [event.defaultPrevented, event.dataTransfer.dropEffect]),
      ),
    );
    const drag = await startDrag(page, { files: [writeFiles(site, { 'a.txt': 'a' })('a.txt')] });
    await drag.over('#outside');
    expect(await page.evaluate(() => last[0])).toBe(false);
    await setSignal(page, 'guard', true);
    await drag.over('#outside');
    expect(await page.evaluate(() => last)).toEqual([true, 'none']);
    await drag.drop('#first');
    await names(page).toEqual(['a.txt']);
  });
});
