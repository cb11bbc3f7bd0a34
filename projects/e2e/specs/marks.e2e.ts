import sharp from 'sharp';
import { expectAccessible } from '../support/accessible';
import { bytesOf, photo, screenOf, setSignals } from '../support/editing';
import { drag, pinch, pointIn } from '../support/gestures';
import { distance, pixelsOf } from '../support/pictures';
import { expect, test as base } from '../support/upload';

const BLACK = [0, 0, 0];
const exif = { IFD2: { DateTimeOriginal: '2024:05:17 14:03:22' } };

const test = base.extend({
  /** The `marks` case: a field with every tool, an adapter and the real servers. */
  marks: async ({ page, open, network }, use) => {
    const tool = (name) => page.getByRole('dialog').getByRole('button', { name, exact: true });
    const frame = page.locator('.intake-frame');
    const editorIsReady = () => expect(tool('Redaction')).toBeEnabled();
    /** Waits for a record that is not the one before. */
    const saved = async (before = undefined) => {
      await page.waitForFunction(
        (url) => app.control.value?.url && app.control.value.url !== url,
        before?.url,
      );
      return page.evaluate(() => JSON.parse(JSON.stringify(app.control.value)));
    };
    await open('marks');
    await use({
      tool,
      frame,
      saved,
      editorIsReady,
      at: (u, v) => pointIn(frame, u, v),
      pick: async (file = undefined) => {
        await page
          .locator('input[type=file]')
          .setInputFiles(file ?? (await photo('a.png', 900, 600, { format: 'png', exif })));
        await editorIsReady();
      },
      edit: async () => {
        await page.getByRole('button', { name: /^Edit/ }).click();
        await editorIsReady();
      },
      done: async (before = undefined) => {
        await tool('Done').click();
        return saved(before);
      },
      /** Opens the page anew, with a record from the app's database. */
      reopen: async (record) => {
        await page.evaluate(() => app.store.clear());
        await open('marks');
        await page.evaluate((record) => act(() => app.control.setValue(record)), record);
      },
      fetch: async (url) => Buffer.from(await (await fetch(network.url + url)).arrayBuffer()),
    });
  },
});

/** The share of a file's pixels that are unlike those of a screenshot, away from the frame's border and handles. */
async function shareUnlike(screen, bytes) {
  const file = await pixelsOf(
    await sharp(bytes).resize(screen.width, screen.height, { fit: 'fill' }).png().toBuffer(),
  );
  let unlike = 0;
  for (let y = 10; y < screen.height - 10; y++) {
    for (let x = 10; x < screen.width - 10; x++) {
      const near = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [x + dx, y + dy]));
      unlike += !near.some((point) => distance(file.at(...point), screen.at(x, y)) < 70);
    }
  }
  return unlike / (screen.width * screen.height);
}

/** Expects the server to get what the stage shows, and gives the record. */
async function expectStageIsSent(marks) {
  await marks.tool('Crop').click();
  const screen = await screenOf(marks.frame);
  const record = await marks.done();
  expect(await shareUnlike(screen, await marks.fetch(record.url))).toBeLessThan(0.0004);
  return record;
}

for (const kind of ['mouse', 'touch']) {
  test.describe(kind, () => {
    if (kind === 'touch') test.use({ hasTouch: true, viewport: { width: 390, height: 780 } });

    test('sends what the stage shows, also after a flip, a turn and a tilt', async ({
      page,
      marks,
      network,
    }) => {
      await marks.pick();
      for (const [name, u, v] of [
        ['Redaction', 0.2, 0.2],
        ['Arrow', 0.2, 0.6],
        ['Box', 0.55, 0.2],
        ['Ellipse', 0.55, 0.65],
        ['Pen', 0.35, 0.65],
      ]) {
        await marks.tool(name).click();
        if (name === 'Arrow') await marks.tool('White').click();
        await drag(page, kind, await marks.at(u, v), [60, 40]);
      }
      await marks.tool('Text').click();
      await (kind === 'touch'
        ? page.touchscreen.tap(...(await marks.at(0.5, 0.5)))
        : page.mouse.click(...(await marks.at(0.5, 0.5))));
      await expect(page.getByRole('textbox', { name: 'Text' })).toBeFocused();
      await page.keyboard.type('<i>Dent');
      await marks.tool('Select').click();
      const whole = await marks.frame.boundingBox();
      await drag(
        page,
        kind,
        [whole.x + 0.2 * whole.width + 30, whole.y + 0.2 * whole.height + 20],
        [0.1 * whole.width, 0],
      );
      if (kind === 'touch') await pinch(page, await marks.at(0.5, 0.4), 2);
      else await marks.tool('Zoom in').click();
      expect((await marks.frame.boundingBox()).width).toBeGreaterThan(1.4 * whole.width);

      await marks.tool('Crop').click();
      for (const name of ['Flip horizontally', 'Rotate right']) await marks.tool(name).click();
      await page.getByRole('slider').fill('6');
      expect(network.requests('POST')).toEqual([]);
      const { edit } = await expectStageIsSent(marks);
      expect(edit.marks.map(({ type }) => type)).toEqual([
        'redaction',
        'arrow',
        'box',
        'ellipse',
        'pen',
        'text',
      ]);
      expect(edit.marks[0]).toMatchObject({ x: expect.closeTo(270, -1), y: expect.closeTo(120, -1) });
      expect(edit.marks[5].text).toBe('<i>Dent');
    });
  });
}

test('marks by keys alone, and lists the marks for a screen reader', async ({ page, marks }) => {
  await marks.pick();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const add = async (name) => {
    await marks.tool(name).press('Enter');
    await marks.tool('Add').press('Enter');
  };
  await add('Redaction');
  await press(...Array(12).fill('ArrowUp'), 'Shift+ArrowRight');
  await add('Box');
  await press('Delete', 'Control+z', 'Control+y');
  await add('Arrow');
  await add('Text');
  await page.keyboard.type('Dent');
  await press('Escape', ...Array(10).fill('ArrowRight'), 'Shift+Tab');
  const listed = page.getByRole('list', { name: 'Marks' }).getByRole('application');
  await expect(listed.nth(1)).toBeFocused();
  expect(await listed.evaluateAll((all) => all.map((one) => one.ariaLabel))).toEqual([
    'Redaction',
    'Arrow',
    'Text: Dent',
  ]);
  await expect(listed.first()).toHaveAccessibleDescription(/^\d+ by \d+ pixels.*Delete removes it/);
  await expectAccessible(page, 'marks');
  const { edit } = await expectStageIsSent(marks);
  expect(edit.marks[0].y + edit.marks[0].height).toBeLessThan(250);
  expect(edit.marks[2].x).toBeGreaterThan(500);
});

test('has the old files deleted when a stored picture is redacted, and keeps its date', async ({
  page,
  marks,
}) => {
  await marks.pick();
  await marks.tool('Arrow').click();
  await drag(page, 'mouse', await marks.at(0.1, 0.8), [150, 0]);
  const first = await marks.done();
  const details = {
    width: 900,
    height: 600,
    takenAt: '2024-05-17T14:03:22',
    placeholder: expect.any(String),
  };
  expect(first.details).toEqual(details);

  await marks.reopen(first);
  await marks.edit();
  await marks.tool('Redaction').click();
  await page.mouse.click(...(await marks.at(0.5, 0.5)));
  const second = await marks.done(first);
  expect(second.details).toEqual(details);
  expect(second.details.placeholder).not.toBe(first.details.placeholder);
  const given = await bytesOf(page, () => app.finished[0].original);
  for (const bytes of [
    given,
    ...(await Promise.all([second.url, second.original, second.small].map(marks.fetch))),
  ]) {
    const { at, width, height } = await pixelsOf(bytes);
    expect(distance(at(width / 2, height / 2), BLACK)).toBeLessThan(12);
  }
  expect((await pixelsOf(given)).at(150, 480)[1], 'the original has no arrow').toBeGreaterThan(190);
  expect(await page.evaluate(() => app.removed)).toEqual([
    { picture: first, reason: 'replaced', redacted: true },
  ]);

  await marks.reopen(second);
  await marks.edit();
  await marks.tool('Arrow').click();
  await drag(page, 'mouse', await marks.at(0.2, 0.8), [0, -60]);
  const third = await marks.done(second);
  expect(third.edit.marks[0].to.y).toBeLessThan(second.edit.marks[0].to.y - 50);
  expect(third.original).toBe(second.original);
  expect(await page.evaluate(() => app.removed)).toEqual([{ picture: second, reason: 'edited' }]);
});

test('brings marks, details and a redacted original back from a draft', async ({
  page,
  marks,
  network,
  open,
}) => {
  network.fault = () => ({ hang: true });
  await marks.pick();
  await marks.tool('Redaction').click();
  await marks.tool('Add').click();
  await marks.tool('Done').click();
  await expect.poll(() => network.requests('POST').length).toBeGreaterThan(0);
  await page.waitForFunction(() => app.store.draftStatus() === 'saved');
  network.fault = () => undefined;
  await open('marks');
  expect(await marks.saved()).toMatchObject({
    edit: { marks: [{}] },
    details: { takenAt: '2024-05-17T14:03:22' },
  });
  const given = await pixelsOf(await bytesOf(page, () => app.finished[0].original));
  expect(distance(given.at(450, 300), BLACK)).toBeLessThan(12);
});

test('shows each ratio around the focal point as the server gets it', async ({ page, marks }) => {
  await setSignals(page, { renditions: { small: { width: 200, height: 400 } } });
  await marks.pick();
  await marks.tool('Focal point').click();
  await page.mouse.click(...(await marks.at(0.7, 0.5)));
  const shown = await screenOf(page.locator('intake-crop-preview'));
  const sent = await pixelsOf(await marks.fetch((await marks.done()).small));
  for (const { at, width, height } of [shown, sent]) {
    expect(distance(at(width / 2, height / 4), [0.7 * 255, 64])).toBeLessThan(8);
  }
});

test('gives an edit that fits the stored copy of a huge drawing, and refuses malformed marks', async ({
  page,
  marks,
}) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 21000 29700"><circle r="9000"/></svg>';
  await marks.pick({ name: 'page.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(svg) });
  await marks.frame.press('+');
  const first = await marks.done();
  expect(await sharp(await marks.fetch(first.original)).metadata()).toMatchObject({ height: 2048 });
  expect(first.edit.crop).toMatchObject({ y: 171, height: expect.closeTo(2048 / 1.2, -1) });

  await marks.reopen(first);
  await marks.edit();
  await expect(marks.frame).toHaveAccessibleDescription(/171 from the top/);

  await marks.reopen({ ...first, edit: { ...first.edit, marks: [{ type: 'redaction', x: 1 }] } });
  await page.evaluate(() => (console.error = (_label, error) => (window.reported = error.code)));
  await page.getByRole('button', { name: /^Edit/ }).click();
  await expect(page.getByText('"marks[0].y" must be a number').first()).toBeVisible();
  expect(await page.evaluate(() => [app.control.valid, window.reported])).toEqual([true, 'invalid-options']);
});
