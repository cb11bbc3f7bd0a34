import { expect, makeNoise, sha256, test } from './test';

const editorOf = (page) => page.locator('[contenteditable=true]');
const control = (page) =>
  page.evaluate(() => ({ html: app.body.value, errors: Object.keys(app.body.errors ?? {}) }));
const expectErrors = (page, errors) => expect.poll(async () => (await control(page)).errors).toEqual(errors);
const sourcesIn = (html) => [...html.matchAll(/<img src="([^"]+)"/g)].map(([, src]) => src);
/** With each picture as a star. */
const textOf = (html) =>
  html
    .replace(/<img.*?>/g, '*')
    .replace(/<.*?>/g, '')
    .replaceAll('&nbsp;', ' ');

/** Sends the editor a paste, or with `at` a drop on that point. */
function give(page, { files = [], html = '', at = undefined }) {
  const parts = files.map(({ name, buffer }) => ({ name, base64: buffer.toString('base64') }));
  return editorOf(page).evaluate(
    (editor, { parts, html, at }) => {
      const data = new DataTransfer();
      for (const { name, base64 } of parts) {
        data.items.add(
          new File([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))], name, { type: 'image/png' }),
        );
      }
      if (html) data.setData('text/html', html);
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data, ...at };
      editor.dispatchEvent(at ? new DragEvent('drop', init) : new ClipboardEvent('paste', init));
    },
    { parts, html, at },
  );
}

for (const name of ['quill', 'tiptap']) {
  test.describe(name, () => {
    test.beforeEach(async ({ page, open }) => {
      await open({ page: name });
      await editorOf(page).click();
      // Every value that the control ever has.
      await page.evaluate(() => {
        window.values = [];
        app.body.valueChanges.subscribe((html) => values.push(html));
      });
    });
    test.afterEach(async ({ page }) =>
      expect(await page.evaluate(() => values.join())).not.toMatch(/data:|blob:/),
    );

    test('keeps a pasted and a dropped picture in their places while the user types on', async ({
      page,
      line,
    }, info) => {
      const [pasted, dropped] = await Promise.all([makeNoise('a.png', 80), makeNoise('b.png', 80)]);
      line.fault = () => 'hold';
      await page.keyboard.type('one ');
      await give(page, { files: [pasted] });
      await page.keyboard.type(' two');
      const { x, y, height } = await editorOf(page).locator('p').boundingBox();
      await give(page, { files: [dropped], at: { clientX: x + 1, clientY: y + height - 8 } });
      await expectErrors(page, ['uploading']);
      await expect.poll(() => line.seen.length).toBe(2);
      await expect(editorOf(page).locator('img[src]').first()).toHaveCSS('mask-image', /95%/);
      await page.screenshot({
        path: info.outputPath('uploading.png'),
        clip: { x: 0, y: 0, width: 500, height: 200 },
      });

      // As an autosave does.
      await page.evaluate(() => app.body.setValue(app.body.value));
      line.fault = () => 'expired';
      await page.evaluate(() =>
        app.pictures.store.pictures().forEach(({ key }) => app.pictures.store.cancel(key)),
      );
      await page.getByRole('button', { name: 'Try again' }).click();
      await expect(page.getByRole('alert').filter({ hasText: 'sign in' })).toBeVisible();
      await page.screenshot({
        path: info.outputPath('failed.png'),
        clip: { x: 0, y: 0, width: 500, height: 200 },
      });
      line.fault = () => undefined;
      await expect.poll(() => page.evaluate(() => app.pictures.store.busy())).toBe(false);
      await page.getByRole('button', { name: 'Try again' }).click();

      await expectErrors(page, []);
      const { html } = await control(page);
      expect(textOf(html)).toBe('*one * two');
      const stored = await Promise.all(sourcesIn(html).map(line.read));
      expect(stored.map(sha256)).toEqual([dropped, pasted].map(({ buffer }) => sha256(buffer)));
      await expect(editorOf(page).locator('img[src]').first()).toHaveCSS('mask-image', 'none');
    });

    test('cancels on Undo and on Backspace, and uploads again on Redo', async ({ page, line }) => {
      const closed = () => line.seen.map((entry) => entry.closed);
      line.fault = () => 'hold';
      for (const [turn, key] of ['Backspace', 'Control+z'].entries()) {
        await page.evaluate(() => app.body.reset());
        await editorOf(page).focus();
        await give(page, { files: [await makeNoise('a.png')] });
        await expect.poll(() => closed().slice(turn)).toEqual([false]);
        await page.keyboard.press(key);
        await expect.poll(() => closed().slice(turn)).toEqual([true]);
        await expectErrors(page, []);
      }
      line.fault = () => undefined;
      await page.keyboard.press('Control+Shift+z');
      await expect.poll(async () => sourcesIn((await control(page)).html)).toHaveLength(1);
      expect(await line.server.count()).toBe(1);
    });

    test('uploads the pictures in pasted HTML, and marks one that cannot be read', async ({ page, line }) => {
      const [inline, local] = await Promise.all([makeNoise('a.png'), makeNoise('b.png')]);
      const dataUrl = ({ buffer }) => `data:image/png;base64,${buffer.toString('base64')}`;
      const blobUrl = await page.evaluate(
        async (url) => URL.createObjectURL(await (await fetch(url)).blob()),
        dataUrl(local),
      );
      const images = [dataUrl(inline), blobUrl, `blob:${line.url}/gone`].map((src) => `<img src="${src}">`);
      await give(page, { html: `<p>See${images.join('')}</p>` });
      await expect.poll(async () => sourcesIn((await control(page)).html)).toHaveLength(2);
      await expectErrors(page, ['pictureRefused']);
      await expect(page.getByRole('alert')).not.toBeEmpty();

      await page.keyboard.press('Backspace');
      await expectErrors(page, []);
      const stored = await Promise.all(sourcesIn((await control(page)).html).map(line.read));
      expect(stored.map(sha256)).toEqual([inline, local].map(({ buffer }) => sha256(buffer)));

      await give(page, { files: [{ name: 'text.png', buffer: Buffer.from('No picture at all') }] });
      await expectErrors(page, ['pictureRefused']);
      await expect(page.getByRole('alert')).toContainText(/not a picture|not an image/i);
      await page.evaluate(() => app.body.reset());
      await expect(editorOf(page).locator('img[src]')).toHaveCount(0);
      await expectErrors(page, []);
    });
  });
}
