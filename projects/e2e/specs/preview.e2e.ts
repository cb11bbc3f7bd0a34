import sharp from 'sharp';
import { corpusEntries, hasCorpus, noCorpus, readCorpus } from '../../tools/corpus';
import { expect, test } from '../support/cropper';
import {
  animation,
  expectShown,
  fileIn,
  photo,
  screenOf,
  setSignals,
  watchWorkers,
} from '../support/editing';
import { exifOf, withSegments } from '../support/file-bytes';
import { nextFrame } from '../support/gestures';
import { distance } from '../support/pictures';

const SIZE = { width: 1200, height: 800 };
const held = (page) =>
  expect.poll(() => page.locator('canvas').evaluateAll((all) => all.map((it) => [it.width, it.height])));

/** Expects a screenshot to be an upright picture, by comparing both at 8 × 8. */
async function expectUpright({ data, width, height }, { path, ...size }) {
  expect(width / height, path).toBeCloseTo(size.width / size.height, 1);
  const coarse = (image) => image.resize(8, 8, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  const shown = await coarse(sharp(data, { raw: { width, height, channels: 4 } }));
  expect(distance(shown, [...(await coarse(sharp(readCorpus(path)).autoOrient()))]), path).toBeLessThan(25);
}

test.describe('preview', () => {
  test.beforeEach(async ({ page, openCase }) => {
    await watchWorkers(page);
    await openCase('previews');
  });

  test('judges the upright size', async ({ page }) => {
    const source = hasCorpus
      ? '/corpus/exif-orientation/Portrait_6.jpg'
      : await fileIn(page, await photo('a.jpg', 1200, 1800, { orientation: 6 }));
    await setSignals(page, { sources: [source], rules: { maxWidth: 1200, maxHeight: 1500 } });
    await expect(page.getByRole('alert')).toHaveText(
      'This picture is 1200 × 1800. It must be at most 1500 pixels high.',
    );
    await setSignals(page, { rules: null });
    await expect(page.getByRole('alert')).toBeEmpty();
    expect(await page.evaluate(() => app.checks)).toMatchObject([
      { info: { width: 1200, height: 1800 }, violations: [{ rule: 'maxHeight', limit: 1500, actual: 1800 }] },
      { violations: [] },
    ]);
  });

  test('holds only the pixels that it displays', async ({ page }) => {
    await setSignals(page, { sources: [await fileIn(page, await photo('a.jpg', 1200, 800))] });
    await held(page).toEqual([[300, 200]]);
    await setSignals(page, { style: 'width: 900px' });
    await held(page).toEqual([[900, 600]]);
    await setSignals(page, { style: 'height: 100px' });
    await held(page).toEqual([[150, 100]]);
    await setSignals(page, { style: 'width: 80px; height: 80px', fit: 'cover' });
    await held(page).toEqual([[80, 80]]);
    await expectShown(page.getByRole('img'), SIZE, { x: 200, y: 0, width: 800, height: 800 });
    await setSignals(page, { sources: [null] });
    await held(page).toEqual([[0, 0]]);
  });

  test('shows the embedded thumbnail, upright, until the picture is decoded', async ({ page }) => {
    const file = await photo('a.jpg', 1200, 800, { orientation: 6 });
    const stored = await sharp(file.buffer).toBuffer();
    const small = await sharp(stored).resize(80).jpeg({ quality: 95 }).toBuffer();
    const buffer = withSegments(
      stored,
      exifOf({ 274: 6, next: { 259: 6, 513: { blocks: [small] }, 514: small.length } }),
    );
    await page.evaluate(() => hold());
    await setSignals(page, { sources: [await fileIn(page, { ...file, buffer })] });
    await held(page).toEqual([[120, 80]]);
    await expectShown(page.getByRole('img'), SIZE);
    await expect(page.locator('intake-image-preview')).toHaveAttribute('aria-busy', 'true');
    await page.evaluate(() => release());
    await held(page).toEqual([[300, 200]]);
    await expect(page.locator('intake-image-preview')).not.toHaveAttribute('aria-busy');
  });

  test('draws those in view first, and large ones only in view', async ({ page }) => {
    const files = [];
    for (let at = 0; at < 30; at++) files.push(await fileIn(page, await photo(`${at}`, 600, 400)));
    await page.evaluate(() => {
      const { arrayBuffer } = Blob.prototype;
      window.reads = window.started = 0;
      Blob.prototype.arrayBuffer = function () {
        window.reads++;
        window.started++;
        return arrayBuffer.call(this).finally(() => window.reads--);
      };
      hold();
    });
    await setSignals(page, { sources: files, style: 'width: 90px; height: 400px' });
    await expect(page.getByRole('img')).toHaveCount(30);
    await page.getByRole('img').last().scrollIntoViewIfNeeded();
    // Every preview has seen where it is, has read its header, and waits for a worker.
    await nextFrame(page);
    await nextFrame(page);
    const isQuiet = async () => {
      const before = await page.evaluate(() => started);
      await nextFrame(page);
      return page.evaluate((n) => n >= 30 && started === n && !reads && jobs.length > 1, before);
    };
    await expect.poll(isQuiet).toBe(true);
    const next = await page.evaluate(() => (release(), jobs.length));
    await held(page).toEqual(Array(30).fill([90, 60]));
    const order = await page.evaluate(() => jobs.map(({ source }) => Number(source.name)));
    expect(order.slice(next, next + 4)).toEqual(expect.arrayContaining([28, 29]));

    await setSignals(page, { style: 'width: 600px; height: 400px' });
    await expect(page.locator('canvas').last()).toHaveAttribute('width', '600');
    await expect(page.locator('canvas').first()).toHaveAttribute('width', '90');
  });

  test('an animation moves, unless motion is reduced', async ({ page }) => {
    const show = async () => setSignals(page, { sources: [await fileIn(page, await animation('a.gif'))] });
    const colour = async () => (await screenOf(page.getByRole('img', { name: 'a.gif' }))).at(20, 20);
    await show();
    await expect.poll(colour, { intervals: [70] }).toEqual([0, 0, 255, 255]);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await show();
    await expect(page.locator('img')).toHaveCount(0);
    await expect.poll(colour).toEqual([255, 0, 0, 255]);
  });
});

test('every EXIF orientation is upright in the preview and the cropper', async ({
  page,
  openCase,
  cropper,
}) => {
  test.skip(!hasCorpus, noCorpus);
  const entries = corpusEntries().filter(({ path }) => path.startsWith('exif-orientation/'));
  expect(entries).toHaveLength(18);
  await openCase('previews');
  await setSignals(page, { sources: entries.map(({ path }) => `/corpus/${path}`), style: 'width: 150px' });
  await expect(page.locator('canvas[width="150"]')).toHaveCount(18);
  for (const [at, entry] of entries.entries()) {
    await expectUpright(await screenOf(page.getByRole('img').nth(at)), entry);
  }

  await cropper.open({ mode: 'pan', output: { width: 150 } });
  for (const entry of entries) {
    await setSignals(page, { source: `/corpus/${entry.path}` });
    await page.waitForFunction((path) => path.endsWith(app.last()?.file.name), entry.path);
    await expectUpright(await screenOf(cropper.frame), entry);
    const { data, info } = await sharp(await cropper.result())
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    await expectUpright({ data, ...info }, entry);
  }
});
