import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import sharp from 'sharp';
import { choose, expectShown, photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';
import { exifOf, withSegments } from '../support/file-bytes';
import { drop, startDrag, writeFiles } from '../support/picking';
import { expectCrop } from '../support/rendering';

const SIZE = { width: 1200, height: 800 };
const SQUARE = { x: 200, y: 0, width: 800, height: 800 };
const named = (name) => photo(name, SIZE.width, SIZE.height);

function paste(page, files) {
  return page.evaluate(
    (files) => {
      const clipboardData = new DataTransfer();
      for (const [name, bytes] of files) clipboardData.items.add(new File([new Uint8Array(bytes)], name));
      const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(event);
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]]),
  );
}

for (const zone of [true, false]) {
  test(`a pick is cropped and rendered at once ${zone ? 'with zone.js' : 'zoneless'}`, async ({
    page,
    field,
  }) => {
    await field.open({ aspectRatio: 1, output: { width: 256 }, required: true }, { zone });
    await field.state().toMatchObject({ errors: { required: true } });
    await choose(page, field.button('Choose a picture'), await named('a.jpg'));
    await field.state().toMatchObject({ value: 'a.jpg', errors: null, dirty: true, touched: false });
    await expect(page.locator('output')).toHaveText('VALID');
    expect(await sharp(await field.bytes()).metadata()).toMatchObject({ width: 256, height: 256 });
    await expectCrop(await field.bytes(), SIZE, SQUARE);
    await expectShown(field.pictures, SIZE, SQUARE);
    await expect(field.button('Edit: a.jpg')).toBeFocused();
    await field.spoken().toEqual(['Picture added.']);
  });
}

test('a refused file leaves the previous value and says why', async ({ page, field }) => {
  await field.open({ rules: { minWidth: 400, minHeight: 300 } });
  const good = await named('a.jpg');
  await page.getByLabel('Name').fill('Typed');
  await field.pick(good);
  await field.state().toMatchObject({ value: 'a.jpg', changes: 1 });
  for (const [buffer, message] of [
    [
      (await photo('', 320, 240)).buffer,
      'This picture is 320 × 240. It must be at least 400 pixels wide. It must be at least 300 pixels high.',
    ],
    [Buffer.from('Only some words.'), 'not a picture'],
    [Buffer.alloc(0), 'empty'],
    [good.buffer.subarray(0, good.buffer.length / 2), 'cut off'],
  ]) {
    await field.pick({ ...good, name: '<b>bad.jpg', buffer });
    await expect(field.alert).toContainText(message);
    await expect(field.alert).toContainText('<b>bad.jpg');
    await field.state().toMatchObject({ value: 'a.jpg', errors: null, changes: 1 });
  }
  expect(await page.evaluate(() => app.refused.map(([{ error }]) => error.code))).toEqual([
    'rules-violated',
    'not-an-image',
    'empty-file',
    'truncated-image',
  ]);
  await expectShown(field.pictures, SIZE);
  await expect(page.getByLabel('Name')).toHaveValue('Typed');
  await choose(page, field.button('Replace'), await named('b.jpg'));
  await field.state().toMatchObject({ value: 'b.jpg' });
  await expect(field.alert).toBeEmpty();
});

test('a stored picture is left alone, edited, replaced or removed', async ({ field, site, network }) => {
  writeFileSync(join(site.scratch, 'stored.jpg'), (await named('')).buffer);
  const url = '/scratch/stored.jpg';
  await field.open();
  await field.act((control, url) => control.setValue(url), url);
  await expectShown(field.host.getByRole('img', { name: 'stored.jpg' }), SIZE);
  await field.button('Edit').click();
  await expect(field.frame).toBeFocused();
  await field.frame.press('Enter');
  await field.state().toMatchObject({ value: url, errors: null, dirty: false });
  await field.button('Edit').click();
  await expect(field.frame).toBeFocused();
  await field.button('Rotate left').click();
  await field.button('Done').click();
  await field.state().toMatchObject({ value: 'stored.jpg', dirty: true });
  expect(await sharp(await field.bytes()).metadata()).toMatchObject({ width: 800, height: 1200 });

  await field.act((control, url) => control.reset(url), network.otherOrigin + url);
  await expectShown(field.host.getByRole('img'), SIZE);
  await field.button('Edit').click();
  await expect(field.alert).toContainText('CORS');
  await field.pick(await named('b.jpg'));
  await field.state().toMatchObject({ value: 'b.jpg' });

  await field.act((control) => control.reset('/scratch/missing.jpg'));
  await expect(field.tiles).toContainText('This picture cannot be shown.');
  await field.button('Remove').click();
  await field.state().toMatchObject({ value: null, dirty: true });
  await expect(field.button('Choose')).toBeFocused();
});

test('new settings make the value again from the original', async ({ page, field }) => {
  await field.open({ aspectRatio: 1, output: { width: 50 } });
  await field.pick(await named('a.jpg'));
  await field.state().toMatchObject({ changes: 1 });
  await setSignals(page, { output: { width: 600, type: 'image/png' } });
  await field.state().toMatchObject({ value: 'a.png', errors: null });
  await expectCrop(await field.bytes(), SIZE, SQUARE);
});

test('the crop meets rules about shape, and a byte limit holds for the result', async ({ field }) => {
  const file = await photo('a.jpg', 300, 200);
  const maxBytes = file.buffer.length + 20_000;
  await field.open({ rules: { aspectRatio: 1, maxBytes }, output: { width: 1200, quality: 1 } });
  await field.pick(file);
  await field.state().toMatchObject({ value: 'a.jpg' });
  expect(await sharp(await field.bytes()).metadata()).toMatchObject({ width: 1200, height: 1200 });
  expect((await field.bytes()).length).toBeLessThanOrEqual(maxBytes);
});

for (const way of ['pick', 'drop', 'paste']) {
  test(`judges by bytes: ${way}`, async ({ page, field, site }) => {
    await field.open({ multiple: true });
    const jpeg = (await photo('', 60, 40)).buffer;
    const files = {
      typeless: jpeg,
      'PHOTO.JPG': jpeg,
      'png.jpg': (await photo('', 60, 40, { format: 'png' })).buffer,
      'pdf.png': Buffer.from('%PDF-1.7\n1 0 obj\n<<>>\nendobj\n'),
    };
    const paths = Object.keys(files).map(writeFiles(site, files));
    await field.button('Add').focus();
    if (way === 'pick') await field.pick(paths);
    if (way === 'drop') await drop(page, '.intake-add', { files: paths });
    if (way === 'paste') await paste(page, files);
    await field.state().toMatchObject({ value: ['typeless.jpg', 'PHOTO.JPG', 'png.png'], errors: null });
    await expect(field.alert).toHaveText(/^\s*pdf.png.*not a picture/);
  });
}

test('the highlight is steady over files, and absent over text', async ({ page, field, site }) => {
  await field.open();
  await field.pick(await named('a.jpg'));
  await field.state().toMatchObject({ value: 'a.jpg' });
  const zone = field.host.locator('.intake-zone');
  await (await startDrag(page, { items: { 'text/plain': 'words' } })).over('.intake-box');
  await expect(zone).not.toHaveClass(/intake-drag-over/);
  const path = writeFiles(site, { 'b.jpg': (await named('')).buffer })('b.jpg');
  const drag = await startDrag(page, { files: [path] });
  for (const child of ['.intake-box', '[data-action=edit]', '[data-action=remove]']) {
    await drag.over(child);
    await expect(zone).toHaveClass(/intake-drag-over/);
  }
  await drag.drop('.intake-box');
  await field.state().toMatchObject({ value: 'b.jpg' });
  await expect(zone).not.toHaveClass(/intake-drag-over/);
});

test('two screenshots of one name, pasted at the pointer, are two pictures', async ({
  page,
  context,
  field,
}) => {
  await field.open({ multiple: true });
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    (bytes) => {
      const blob = new Blob([new Uint8Array(bytes)], { type: 'image/png' });
      return navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
    },
    [...(await photo('', 60, 40, { format: 'png' })).buffer],
  );
  await field.button('Add').hover();
  await page.keyboard.press('ControlOrMeta+V');
  await page.keyboard.press('ControlOrMeta+V');
  await field.state().toMatchObject({ value: ['image.png', 'image.png'] });
});

test('a dropped folder of 150 pictures keeps its order, and is announced once', async ({
  page,
  field,
  site,
}) => {
  await field.open({ multiple: true });
  const { buffer } = await photo('', 60, 40);
  const names = Array.from({ length: 150 }, (_, at) => `${at + 1}.jpg`);
  const files = Object.fromEntries([...names.map((name) => [name, buffer]), ['.DS_Store', 'Bud1']]);
  await drop(page, '.intake-add', { files: [dirname(writeFiles(site, files)('1.jpg'))] });
  await expect(field.tiles.nth(149).locator('[data-action=view]')).toHaveAttribute(
    'aria-label',
    'View: 150.jpg',
    { timeout: 90_000 },
  );
  await field.state().toMatchObject({ value: names, errors: null });
  await expect(field.alert).toBeEmpty();
  await field.spoken().toEqual(['150 pictures added.']);
});

test('a gallery is reordered and emptied by keys, within its limits', async ({ page, field }) => {
  await field.open({ multiple: true, rules: { minFiles: 2, maxFiles: 3 } });
  const files = await Promise.all(['a.jpg', 'b.jpg', 'c.jpg', 'd.jpg'].map(named));
  await choose(page, field.button('Add'), files);
  await field.state().toMatchObject({ value: ['a.jpg', 'b.jpg', 'c.jpg'], errors: null });
  await expect(field.alert).toContainText('d.jpg');
  await expect(field.button('Add')).toHaveCount(0);
  await expect(field.host.locator(':focus')).toHaveCount(1);

  await field.button('Move later: a.jpg').focus();
  for (const value of [
    ['b.jpg', 'a.jpg', 'c.jpg'],
    ['b.jpg', 'c.jpg', 'a.jpg'],
  ]) {
    await page.keyboard.press('Enter');
    await field.state().toMatchObject({ value });
    await expect(field.button('Move later: a.jpg')).toBeFocused();
  }
  await field.spoken().toContain('a.jpg is now 3 of 3.');
  await field.button('Remove: c.jpg').press('Space');
  await expect(field.button('Remove: a.jpg')).toBeFocused();
  await field.spoken().toContain('c.jpg removed.');
  await page.keyboard.press('Space');
  await expect(field.button('Remove: b.jpg')).toBeFocused();
  await field.state().toMatchObject({ value: ['b.jpg'], errors: { minFiles: { limit: 2 } }, touched: false });
  await page.keyboard.press('Space');
  await expect(field.button('Add')).toBeFocused();
});

test('an original that has changed on disk gives an error, and the value stays', async ({ field, site }) => {
  await field.open({ aspectRatio: 1 });
  const path = writeFiles(site, { 'a.jpg': (await named('')).buffer })('a.jpg');
  await field.pick(path);
  await field.state().toMatchObject({ value: basename(path) });
  writeFileSync(path, 'Something else');
  await field.button('Edit').click();
  await expect(field.alert).toContainText(/changed/);
  await field.state().toMatchObject({ value: 'a.jpg', errors: null });
  await expectCrop(await field.bytes(), SIZE, SQUARE);
});

test('a value that needed no crop outlives its file on disk', async ({ field, site }) => {
  await field.open();
  const path = writeFiles(site, { 'a.jpg': (await named('')).buffer })('a.jpg');
  await field.pick(path);
  await field.state().toMatchObject({ value: 'a.jpg' });
  writeFileSync(path, 'Something else');
  await expectCrop(await field.bytes(), SIZE);
});

test('a large pick is laid out a few tiles at a time', async ({ page, field }) => {
  await field.open({ multiple: true });
  await page.evaluate(() => {
    window.batches = [];
    const tiles = (records) =>
      records
        .flatMap(({ addedNodes }) => [...addedNodes])
        .filter((node) => node.localName === 'intake-field-tile');
    new MutationObserver((records) => batches.push(tiles(records).length)).observe(
      document.querySelector('.intake-tiles'),
      { childList: true },
    );
  });
  const one = await photo('', 30, 20);
  await field.pick(Array.from({ length: 70 }, (_, at) => ({ ...one, name: `${at}.jpg` })));
  await expect(page.locator('intake-field-tile')).toHaveCount(70);
  expect(Math.max(...(await page.evaluate(() => batches)))).toBeLessThanOrEqual(24);
});

test('a tile shows the photo’s thumbnail before any worker answers, and frames it as the file', async ({
  page,
  field,
}) => {
  const file = await named('a.jpg');
  const small = await sharp(file.buffer).resize(120).jpeg({ quality: 95 }).toBuffer();
  const thumbnail = exifOf({ next: { 259: 6, 513: { blocks: [small] }, 514: small.length } });
  const pick = () => field.pick({ ...file, buffer: withSegments(file.buffer, thumbnail) });
  const canvases = field.tiles.locator('canvas');
  const expectUndimmed = async (crop = undefined) => {
    const content = '.intake-spinner { display: none !important } .intake-dim { opacity: 1 !important }';
    await page.addStyleTag({ content });
    await expectShown(canvases, SIZE, crop);
  };
  await field.open({ output: { width: 600 } });
  await page.evaluate(() => hold());
  await pick();
  await expect(canvases).toHaveAttribute('width', '120');
  await expectUndimmed();
  await page.evaluate(() => release());
  await expectShown(field.pictures, SIZE);
  await expect(canvases).toHaveCount(1);

  await field.open({ aspectRatio: 1, output: { width: 600 } });
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      if (message[0].job?.plan.width !== 600) postMessage.apply(this, message);
    };
  });
  await pick();
  await expect(canvases).toHaveAttribute('width', '80');
  await expectUndimmed(SQUARE);
});
