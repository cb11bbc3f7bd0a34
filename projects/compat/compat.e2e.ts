import { expect, test as base } from '@playwright/test';
import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { serveApp } from './server';

const test = base.extend({
  site: async ({ page }, use) => {
    const site = await serveApp();
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => /^ERROR/.test(message.text()) && errors.push(message.text()));
    page.on('filechooser', () => undefined);
    await use(site);
    await site.close();
    expect(errors).toEqual([]);
  },
});

async function open(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => 'app' in window);
}

/** 600 × 400, with a red quarter at the top left and the rest blue. */
async function picture(name) {
  const create = (width, height, background) => ({ create: { width, height, channels: 3, background } });
  const buffer = await sharp(create(600, 400, 'blue'))
    .composite([{ input: create(300, 200, 'red'), left: 0, top: 0 }])
    .png()
    .toBuffer();
  return { name, mimeType: 'image/png', buffer };
}
const text = { name: 'note.png', mimeType: 'image/png', buffer: Buffer.from('hello') };

async function pickBy(page, target, files) {
  const chooser = page.waitForEvent('filechooser');
  await target.click();
  await (await chooser).setFiles(files);
}
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const expectIn = (page, read) => expect.poll(() => page.evaluate(read));

/** Whether an element, or any in it, has a value in a style whose name matches. */
function expectStyle(locator, names, value) {
  const has = (top, [names, value]) => {
    const within = (node) => [
      node,
      ...[...node.children, ...(node.shadowRoot?.children ?? [])].flatMap(within),
    ];
    const styles = within(top).flatMap((element) =>
      [null, '::before', '::after'].map((part) => getComputedStyle(element, part)),
    );
    const wanted = [...styles[0]].filter((name) => !name.startsWith('--') && new RegExp(names).test(name));
    return styles.some((style) => wanted.some((name) => style.getPropertyValue(name).includes(value)));
  };
  return expect.poll(() => locator.evaluate(has, [names, value]), `${names}: ${value}`).toBe(true);
}

test('the functions and services give what they gave', async ({ page, site }) => {
  await open(page, site.url);
  const call = (name) => page.evaluate((name) => app.functions[name](app.injector), name);
  expect(await page.evaluate(() => Object.values(app.values).flat().every(Boolean))).toBe(true);
  expect(await call('convert')).toEqual({
    texts: Array(6).fill('hello'),
    types: ['image/jpeg', 'image/jpeg'],
  });
  expect(await call('read')).toEqual({
    part: 'ell',
    base64: 'aGVsbG8=',
    joined: ['hello', 5],
    outcomes: [
      [1, 1],
      [5, 'invalid-json'],
    ],
    blocks: [5, 101],
    progress: [1, 1],
    service: [2, 'hello', 'data:text/plain;base64,aGVsbG8=', 7, 'hello', 'hello', ['0hel', '1lo']],
  });
  expect(await call('check')).toEqual({
    info: ['png', 'image/png', '600x400', 1, false],
    violations: [
      ['minWidth', 700, 600],
      ['maxFiles', 5, 6],
    ],
    taken: [1, 'b.png', 'not-an-image', []],
    service: 1,
    error: ['IntakeError', 'upload-refused', 'No.', 2, 'b', 'c', 'png', 1, 400],
  });
  expect(await call('render')).toEqual({
    sizes: ['60x40', '30x20', '40x20', '400x600', '20x10'],
    small: ['image/jpeg', 'data:image/jpeg'],
    opened: ['image/png', 'png'],
  });
  expect(await call('fail')).toEqual([
    'empty-file',
    'not-an-image',
    'truncated-image',
    'invalid-base64',
    'invalid-data-url',
    'invalid-text',
    'invalid-json',
    'file-too-large',
    'fetch-failed',
    'too-many-pixels',
    'invalid-options',
    'output-too-large',
  ]);
});

test('the transports and the queue send', async ({ page, site }) => {
  await open(page, site.url);
  const call = (name) => page.evaluate((name) => app.uploads[name](app.injector), name);
  expect(await call('sendByAll')).toEqual({
    multipart: { url: '/stored/1.png' },
    rawBody: { url: '/stored/2.png' },
    base64Json: { url: '/stored/3.png' },
    own: '1 string',
    s3Put: 'a.txt string',
    s3Post: 'posted',
    s3Multipart: ['a.txt', 'u', [[1, 'string']]],
    refused: ['upload-refused', 418],
  });
  const [multipart, raw, json] = site.bodies.map(String);
  expect(multipart).toMatch(/name="size"\s+5.*name="photo"; filename="a.txt"/s);
  expect([raw, JSON.parse(json).data]).toEqual(['hello', 'aGVsbG8=']);
  expect(await call('queue')).toEqual([true, 'a.txt', 418, 'failed', 'a.txt string', 1, 1, 0, 'idle', 5]);
  expect(await call('formValues')).toEqual({
    names: [
      ['album[title]', 'album[cover]'],
      ['album.title', 'album.cover'],
    ],
    json: { title: 'A' },
  });
});

test('a tus record of version 1 resumes its upload', async ({ page, site }) => {
  const sha256 = (data) => createHash('sha256').update(data).digest('hex');
  const metadata = [
    ['album', 'old'],
    ['filename', 'digits.txt'],
    ['filetype', 'text/plain'],
  ];
  const key = `ngx-image-intake:tus:${sha256(JSON.stringify([`${site.url}/files`, metadata, [sha256('0123456789')]]))}`;
  const record = `{"version":1,"url":"${site.url}/files/begun","owner":"0f1e2d3c4b5a69788796a5b4c3d2e1f0","savedAt":${Date.now() - 3_600_000}}`;
  await open(page, site.url);
  await page.evaluate(([key, record]) => localStorage.setItem(key, record), [key, record]);
  expect(await page.evaluate(() => app.uploads.sendByTus(app.injector))).toEqual({
    url: `${site.url}/files/begun`,
  });
  expect(site.tusRequests.filter((line) => !line.startsWith('HEAD'))).toEqual(['PATCH /files/begun 456789']);
  await expect.poll(() => page.evaluate((key) => localStorage.getItem(key), key)).toBeNull();
});

test('the inputs and the zone pick, and a stored edit opens whole', async ({ page, site }) => {
  await open(page, site.url);
  const photo = await picture('photo.png');
  await page.locator('#read').setInputFiles(text);
  for (const id of ['#checked', '#scan']) await page.locator(id).setInputFiles(photo);
  await page.locator('#photo').setInputFiles(text);
  await expectIn(page, () => app.page.heard.inputRefused).toBe('not-an-image');
  await page.locator('#photo').setInputFiles(photo);
  await pickBy(page, page.locator('#zone'), [photo, text]);
  await expectIn(page, () => app.page.heard).toEqual({
    fileRead: 'note.png',
    filesRead: 1,
    inputRefused: 'not-an-image',
    filesDropped: 'photo.png',
    zoneRefused: 'not-an-image',
    checked: '600 0',
    previewFailed: 'not-an-image',
    cropperFailed: 'not-an-image',
    cropped: '100x50',
  });
  await pickBy(page, button(page, 'Choose for the zone'), await picture('other.png'));
  await expectIn(page, () => app.page.heard.filesDropped).toBe('other.png');
  await expectIn(page, () => [
    app.page.group.value.read.content,
    app.page.checked.errors?.minWidth.actual,
    app.page.listing.scan().errors()[0]?.kind,
  ]).toEqual(['hello', 600, 'minWidth']);
  await expect(page.getByRole('img', { name: 'The photo' })).toBeVisible();

  expect(await page.evaluate(() => app.page.edit())).toEqual({
    flipX: true,
    flipY: false,
    rotate: 90,
    crop: { x: 40, y: 60, width: 300, height: 150 },
  });
  await page.evaluate(() =>
    app.page.edit.set({ ...app.options.storedEdit, crop: { x: 100, y: 200, width: 200, height: 200 } }),
  );
  // Flipped and turned, the red quarter is at the bottom right.
  const corners = async () => {
    const bytes = await page.evaluate(async () => [
      ...new Uint8Array(await (await app.page.crop()).file.arrayBuffer()),
    ]);
    const { data, info } = await sharp(Buffer.from(bytes)).raw().toBuffer({ resolveWithObject: true });
    return [
      [10, 10],
      [90, 10],
      [10, 90],
      [90, 90],
    ].map(([x, y]) => data[(y * info.width + x) * info.channels] > 128);
  };
  await expect.poll(corners).toEqual([false, false, false, true]);
  expect(await page.evaluate(() => app.page.useControls())).toEqual([true, true, true, false, 3, 1, 0]);

  const cropper = page.locator('#cropper');
  await expect(button(cropper, '<rotateRight>')).toBeVisible();
  await expectStyle(cropper, '^height$', '233px');
  await expectStyle(cropper, 'background', 'rgb(6, 20, 20)');
  await expectStyle(cropper, 'shadow|background|color|fill', 'rgba(7, 0, 0, 0.5)');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['hello'], 'a.png'));
    return transfer;
  });
  await page.locator('#zone').dispatchEvent('dragenter', { dataTransfer });
  await expect(page.locator('#zone.intake-drag-over')).toHaveText('Over: true');
});

test('the field picks, edits, reorders and uploads, in the texts and colours of the app', async ({
  page,
  site,
}) => {
  await open(page, site.url);
  const [gallery, avatar, editor] = [
    page.locator('#gallery'),
    page.locator('#avatar'),
    page.getByRole('dialog'),
  ];
  await expect(page.locator('#off').getByRole('button', { name: '<choose>' })).toBeDisabled();
  await expectStyle(avatar, 'border|outline|stroke', 'rgb(4, 100, 0)');
  await expectStyle(avatar, '^height$', '151px');
  await expectStyle(gallery, 'radius', '7px');

  await pickBy(page, gallery.getByRole('button', { name: '<chooseMany>' }), [await picture('a.png'), text]);
  await expect(gallery).toContainText('<error not-an-image>');
  await expectStyle(gallery, '^color$', 'rgb(203, 0, 0)');
  await expect(page.locator('#busy')).toHaveText('false /stored/1.png');
  await expectStyle(gallery, 'background', 'rgb(205, 220, 220)');
  await pickBy(page, button(page, 'Choose for the gallery'), await picture('b.png'));
  const urls = () =>
    expectIn(page, () => app.page.group.controls.gallery.valid && app.page.group.value.gallery);
  await urls().toEqual(['/stored/1.png', '/stored/2.png']);
  expect(await page.evaluate(() => app.page.heard)).toMatchObject({
    fieldRefused: 'not-an-image',
    uploaded: 'b.png /stored/2.png',
  });

  await button(page, 'Edit the second').click();
  await button(editor, '<flipX>').click();
  await expectStyle(editor, 'background', 'rgb(248, 240, 230)');
  await expectStyle(editor, '^color$', 'rgb(9, 30, 30)');
  await expectStyle(button(editor, '<done>'), 'background', 'rgb(1, 0, 200)');
  await expectStyle(button(editor, '<done>'), '^color$', 'rgb(2, 250, 250)');
  await button(editor, '<done>').click();
  await urls().toEqual(['/stored/1.png', '/stored/3.png']);
  await button(gallery, '<moveLater> a.png').press('Enter');
  await urls().toEqual(['/stored/3.png', '/stored/1.png']);
  await button(gallery, '<remove> b.png').press('Enter');
  await urls().toEqual(['/stored/1.png']);
  await button(page, 'Focus the gallery').click();
  await expect(page.locator('#gallery:focus-within')).toBeVisible();

  await pickBy(page, avatar.getByRole('button', { name: '<choose>' }), await picture('me.png'));
  await expect(button(editor, '<ratio null>')).toBeEnabled();
  expect(await page.evaluate(() => Object.keys(app.page.avatar.errors))).toEqual(['preparing']);
  await button(editor, '<done>').click();
  await expectIn(page, () => app.page.avatar.valid && app.page.avatar.value?.name).toBe('me.png');

  for (const id of ['cover', 'banner'])
    await pickBy(
      page,
      page.locator(`#${id}`).getByRole('button', { name: '<choose>' }),
      await picture(`${id}.png`),
    );
  await expectIn(page, () => [app.page.cover()?.name, app.page.model().banner?.name]).toEqual([
    'cover.png',
    'banner.png',
  ]);
});

test("the harnesses drive an app's test", async ({ page, site }) => {
  await open(page, `${site.url}/?harnesses`);
  expect(await page.evaluate(() => app.useHarnesses())).toEqual({
    input: ['picked.png', false],
    zone: [true, 'dropped.png', 'pasted.png'],
    preview: [true, 'pasted.png', []],
    cropper: [true, []],
    uploads: [
      ['a.png done', 'b.png failed'],
      ['b.png uploading', 'a.png done'],
    ],
    field: [480, 640, null, [], false],
  });
});
