// What a user does in a built app. Each journey ends at the bytes that the server has.
import { expect } from '@playwright/test';
import sharp from 'sharp';
import { heicGrid } from '../support/file-bytes';
import { colourAt, distance, makeFile, makePicture, pixelsOf } from '../support/pictures';

const TOLERANCE = 12;

async function storedAt(page, url) {
  return pixelsOf(await (await page.request.get(new URL(url, page.url()).href)).body());
}

/** The one new file that the server has after an action. */
async function storedBy(page, action) {
  const urls = async () => {
    const list = await (await page.request.get(new URL('/api/files', page.url()).href)).json();
    return list.map(({ url }) => url);
  };
  const before = await urls();
  await action();
  await expect.poll(urls).toHaveLength(before.length + 1);
  return storedAt(
    page,
    (await urls()).find((url) => !before.includes(url)),
  );
}

export async function uploadAvatar(page) {
  const field = page.locator('app-avatar');
  const chooser = page.waitForEvent('filechooser');
  await field.getByRole('button', { name: 'Choose a picture' }).click();
  const photo = await makeFile('me.jpg', 1200, 800, { orientation: 6 });
  const first = await storedBy(page, async () => (await chooser).setFiles(photo));
  expect([first.width, first.height]).toEqual([512, 512]);
  // The middle 800 of 1200 pixels.
  expect(distance(first.at(64, 64), colourAt(0.25, 0.125).slice(0, 2))).toBeLessThan(TOLERANCE);

  await field.getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Flip horizontally' }).click();
  const flipped = await storedBy(page, () => page.getByRole('button', { name: 'Done' }).click());
  expect(distance(flipped.at(64, 64), colourAt(0.75, 0.125).slice(0, 2))).toBeLessThan(TOLERANCE);
  await expect(field.getByRole('img', { name: 'Uploaded' })).toBeVisible();
}

export async function useParts(page) {
  const parts = page.locator('app-parts');
  const worker = page.waitForEvent('worker', { timeout: 60_000 });
  await parts.locator('input[type=file]').setInputFiles(await makeFile('wide.jpg', 600, 600));
  await expect(parts.getByRole('img', { name: 'wide.jpg' })).toBeVisible();
  await parts.getByRole('button', { name: 'Send 600 × 300' }).click();
  await expect(parts.locator('output')).not.toBeEmpty();
  const stored = await storedAt(page, await parts.locator('output').textContent());
  expect(distance(stored.at(60, 30), colourAt(0.1, 0.3))).toBeLessThan(TOLERANCE);
  expect((await worker).url()).toMatch(/\/intake-worker\.js$/);
  expect(await (await worker).evaluate(() => typeof onmessage)).toBe('function');
}

export async function useSignalForm(page) {
  const form = page.locator('app-signal-form');
  const expectState = (state) =>
    expect.poll(async () => JSON.parse(await form.locator('output').textContent())).toMatchObject(state);
  await form.locator('#scan').setInputFiles(await makeFile('small.jpg', 300, 200));
  await expectState({ scan: 'small.jpg', errors: ['minWidth', 'required'] });
  await form.locator('#scan').setInputFiles(await makeFile('large.jpg', 600, 400));
  await expectState({ scan: 'large.jpg', errors: ['required'] });

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/api/multipart', (route) => held.then(() => route.continue()));
  await form.locator('intake-image-field input').setInputFiles(await makeFile('cover.jpg', 600, 400));
  await expectState({ errors: ['preparing', 'required'] });
  await page.getByRole('button', { name: 'Done' }).click();
  await expectState({ errors: ['uploading'], valid: false });
  release();
  await expectState({ cover: expect.stringContaining('/api/files/'), errors: [], valid: true });

  await form.getByRole('button', { name: 'Clear' }).click();
  await expect(form.getByRole('button', { name: 'Choose a picture' })).toBeVisible();
  await expect(form.locator('#scan')).toHaveValue('');
}

export async function useWizard(page) {
  const wizard = page.locator('app-wizard');
  const click = (name) => wizard.getByRole('button', { name, exact: true }).click();
  const expectState = (state) =>
    expect.poll(async () => JSON.parse(await wizard.locator('output').textContent())).toMatchObject(state);
  const held = [];
  await page.route('**/api/multipart', (route) => held.push(route));
  const pickAndLeave = async () => {
    await wizard.locator('input[type=file]').setInputFiles(await makeFile('cover.jpg', 600, 400));
    await expect.poll(() => held.length).toBe(1);
    await click('Step');
    await expect(wizard.locator('intake-image-field')).toHaveCount(0);
    await expectState({ errors: ['uploading'], valid: false });
    return held.pop();
  };

  await (await pickAndLeave()).continue();
  await expectState({ cover: expect.stringContaining('/api/files/'), errors: [], valid: true });

  await click('Step');
  await pickAndLeave();
  const cancelled = page.waitForEvent('requestfailed');
  await click('Start again');
  expect((await cancelled).url()).toContain('/api/multipart');
  await expectState({ cover: null, errors: [], valid: true });
}

export async function useDecoders(page) {
  const extras = page.locator('app-extras');
  const [rust, leaf] = [
    [200, 90, 60],
    [80, 170, 90],
  ];
  const tiff = await sharp(await makePicture(400, 200, { format: 'png' }))
    .tiff({ compression: 'lzw' })
    .toBuffer();
  const files = [
    ['heic', Buffer.from(heicGrid([rust, leaf])), leaf],
    ['tiff', tiff, colourAt(0.9, 0.6)],
  ];
  const loaded = [];
  page.context().on('request', (request) => loaded.push(request.url()));
  for (const [index, [format, buffer, colour]] of files.entries()) {
    const file = { name: `scan.${format}`, mimeType: '', buffer };
    const stored = await storedBy(page, () => extras.locator('input').setInputFiles(file));
    await expect(extras.getByRole('img', { name: 'Uploaded' })).toHaveCount(index + 1);
    expect(distance(stored.at(stored.width * 0.9, stored.height * 0.6), colour)).toBeLessThan(TOLERANCE);
    // Each decoder is fetched with its first file, and no sooner.
    const fetched = (name) => loaded.some((url) => url.includes(name));
    expect([fetched('heic-codec') || fetched('libheif'), fetched('tiff-codec') || fetched('UTIF')]).toEqual([
      true,
      index === 1,
    ]);
  }
}

export async function useTranslated(page) {
  const form = page.locator('app-translated');
  const field = form.getByRole('group', { name: 'Fotos' });
  await expect(field).toHaveAccessibleDescription('Von allen Seiten');
  await form.getByRole('button', { name: 'Senden' }).click();
  await expect(field).toHaveAccessibleDescription('Ein Foto fehlt.');

  await field.getByRole('button', { name: 'Kamera verwenden' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Aufnehmen' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Foto verwenden' }).click();
  await expect(field).toHaveClass(/ng-valid/);
  await expect(field).toHaveAccessibleDescription('Von allen Seiten');
}
