import { expect, test as base } from '@playwright/test';
import sharp from 'sharp';
import { button, caption, expectIn, open, pick, picture } from './driving';
import { md5, serveApp } from './server';
import { recorded, resultIn, seed } from './stored-drafts';

const test = base.extend({
  site: async ({ page }, use) => {
    const site = await serveApp(recorded().server);
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => /^ERROR/.test(message.text()) && errors.push(message.text()));
    page.on('filechooser', () => undefined);
    await use(site);
    await site.close();
    expect(errors).toEqual([]);
  },
});

/** Which corners of a picture are red: top left, top right, bottom left, bottom right. */
async function redCorners(bytes) {
  const { data, info } = await sharp(bytes)
    .resize(8, 8, { fit: 'fill' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return [0, 7, 56, 63].map((pixel) => data[pixel * info.channels] > 128);
}

test('drafts of version 1 open whole, and their uploads go on where they stopped', async ({ page, site }) => {
  await page.goto(`${site.url}/stored/blank.png`);
  await seed(page, site.url);
  await open(page, `${site.url}/?wizard`);
  const draftStatuses = () =>
    expectIn(page, () => Object.values(app.page.stores).map((store) => store.draftStatus()));
  await draftStatuses().toEqual(Array(4).fill('waiting'));
  expect(await page.evaluate(() => app.page.stores.product.unfinished())).toBe(true);

  await button(page, 'Next').click();
  const product = page.locator('#product');
  await expectIn(page, () =>
    app.page.stores.product.pictures().map(({ name, status }) => `${name} ${status}`),
  ).toEqual([
    'lamp.png stored',
    'uploaded.png stored',
    'sofa.png stored',
    'cancelled.png failed',
    'unsent.png stored',
    'unchecked.png stored',
  ]);
  await expect(caption(product, 'uploaded.png')).toHaveValue('Schon „oben“ ✓');
  expect(await page.evaluate(() => Object.keys(app.page.form.controls.product.errors))).toEqual([
    'uploadFailed',
  ]);

  // The rest goes on with no field on the page.
  await button(page, 'Next').click();
  await expect(product).toHaveCount(0);
  await page.evaluate(() => app.page.stores.product.retry());
  await expectIn(page, () => app.page.form.valid).toBe(true);
  await expectIn(page, () =>
    Object.values(app.page.stores).map((store) => [store.busy(), store.unfinished(), store.progress()]),
  ).toEqual(Array(4).fill([false, false, 1]));

  const made = (name, more = {}) => ({
    name: `${name}.png`,
    url: `/stored/new/${name}.png`,
    thumbnailUrl: `/stored/new/${name}-thumbnail.png`,
    originalUrl: `/stored/new/${name}-original.png`,
    edit: { flipX: name === 'sofa', rotate: 0, crop: { x: 20, y: 0, width: 80, height: 80 } },
    ...more,
  });
  expect(
    await page.evaluate(() => ({ ...app.page.form.value, avatar: app.page.form.value.avatar.name })),
  ).toMatchObject({
    product: [
      { url: '/stored/lamp.png', name: 'lamp.png', alt: 'A brass lamp', views: 7 },
      made('uploaded', { alt: 'Schon „oben“ ✓' }),
      made('sofa', { alt: 'The sofa', views: 7 }),
      made('cancelled'),
      made('unsent', { alt: 'Not sent yet' }),
      made('unchecked'),
    ],
    avatar: 'me.png',
    tus: `${site.url}/api/tus/begun`,
    s3: '/stored/large.png',
  });
  expect(await page.evaluate(() => app.page.removed)).toEqual([
    '/stored/desk.png removed',
    '/stored/sofa.png edited',
  ]);

  // Only what the server lacked was sent: the stored bytes, under the keys from before.
  const sent = (kind) => site.log.filter((line) => line.startsWith(kind));
  const before = recorded().server;
  expect(
    sent('form')
      .filter((line) => !/cancelled|unchecked/.test(line))
      .sort(),
  ).toEqual(['form sofa.png', 'form unsent.png']);
  for (const [name, index] of [
    ['sofa.png', 2],
    ['unsent.png', 4],
  ]) {
    expect(site.state.keys[name]).toBe(before.keys[name]);
    expect(site.bodies[`form ${name}`]).toEqual(resultIn('product-7', index));
  }
  expect(await redCorners(site.bodies['form unchecked.png'])).toEqual([true, false, false, false]);
  expect(sent('tus')[0]).toBe('tus from 200');
  expect(site.state.tus.received).toBe(resultIn('tus').toString('hex'));
  expect(sent('s3')).toEqual(['s3 part 2', 's3 complete']);
  const large = resultIn('s3');
  expect(JSON.parse(site.bodies['s3 complete'])).toEqual({
    key: 'large.png',
    uploadId: 'begun',
    parts: [large.subarray(0, 5 * 2 ** 20), large.subarray(5 * 2 ** 20)].map((part, index) => ({
      partNumber: index + 1,
      etag: `"${md5(part)}"`,
    })),
  });

  // The avatar came back with its edit and its original: flipped once more, it is as it was picked.
  const avatar = async () =>
    Buffer.from(
      await page.evaluate(async () => [...new Uint8Array(await app.page.form.value.avatar.arrayBuffer())]),
    );
  expect(await avatar()).toEqual(resultIn('avatar'));
  expect(await redCorners(await avatar())).toEqual([false, true, false, false]);
  await button(page, 'Next').click();
  await button(page.locator('#avatar'), '<edit> me.png').press('Enter');
  await button(page.getByRole('dialog'), '<flipX>').click();
  await button(page.getByRole('dialog'), '<done>').click();
  await expect.poll(async () => redCorners(await avatar())).toEqual([true, false, false, false]);

  await draftStatuses().toEqual(Array(4).fill('saved'));
  await page.evaluate(() => Promise.all(Object.values(app.page.stores).map((store) => store.clear())));
  await open(page, `${site.url}/?wizard`);
  await draftStatuses().toEqual(Array(4).fill('empty'));
});

test("the field keeps records, in the app's templates and with its callbacks", async ({ page, site }) => {
  await open(page, site.url);
  const [product, dialog] = [page.locator('#product'), page.getByRole('dialog')];
  const heard = (name) => expect.poll(() => page.evaluate((name) => app.page.heard[name], name));
  const names = () =>
    expectIn(page, () => app.page.photos.valid && app.page.photos.value.map(({ name }) => name));
  await expect(product).toContainText('2/2 seen 7');
  await expect(page.locator('#pictures')).toHaveText('2 off');
  await heard('loaded').toEqual(expect.arrayContaining(['/stored/lamp.png', '/stored/desk.png']));

  const vase = await picture('vase.png');
  await pick(product, vase);
  await expectIn(page, () => app.page.photos.errors).toEqual({ captionRequired: { index: 2 } });
  await caption(product, 'vase.png').fill('A vase');
  await names().toEqual(['lamp.png', 'desk.png', 'vase.png']);
  expect(await page.evaluate(() => app.page.photos.value[0] === app.page.start[0])).toBe(true);
  expect(await page.evaluate(() => app.page.field().pictures()[2])).toMatchObject({
    key: expect.any(Number),
    name: 'vase.png',
    caption: 'A vase',
    status: 'stored',
    response: { url: '/stored/new/vase.png' },
    edit: { crop: { x: 0, y: -20, width: 120, height: 120, overflow: true } },
    record: {
      alt: 'A vase',
      thumbnailUrl: '/stored/new/vase-thumbnail.png',
      originalUrl: '/stored/new/vase-original.png',
    },
  });
  const widthOf = async (name) => (await sharp(site.bodies[`form ${name}.png`]).metadata()).width;
  expect(await Promise.all(['vase', 'vase-thumbnail', 'vase-original'].map(widthOf))).toEqual([60, 30, 120]);
  expect(await page.evaluate(() => app.page.heard.checked[0].slice(0, 2))).toEqual(['vase.png', 120]);

  await pick(product, { ...vase, name: 'again.png' });
  await expect(product).toContainText('<rule.duplicate>');
  await pick(product, await picture('cat.png', 'gray'));
  await heard('refused').toEqual(['rule.duplicate', 'No cats.']);

  await button(product, 'Lead with vase.png').press('Enter');
  await button(product, 'Drop lamp.png').press('Enter');
  await heard('asked').toEqual(['lamp.png']);
  await button(product, 'Drop desk.png').press('Enter');
  await names().toEqual(['vase.png', 'lamp.png']);
  await button(product, 'Frame lamp.png').press('Enter');
  await expect(dialog).toContainText('Guide of 120');
  await button(dialog, 'Upside down').click();
  await button(dialog, '<done>').click();
  await heard('removed').toEqual(['/stored/desk.png removed undefined', '/stored/lamp.png edited undefined']);
  await expectIn(page, () => app.page.photos.value[1]).toMatchObject({
    url: '/stored/new/lamp.png',
    alt: 'The lamp',
    views: 7,
    edit: { rotate: 180 },
  });

  await button(page, 'View the second').click();
  await expect(dialog).toContainText('<position 2 2>');
  await expect(button(dialog, '<close>')).toHaveCSS('color', 'rgb(13, 240, 240)');
  await button(dialog, '<close>').click();
  await button(product, 'Enlarge vase.png').press('Enter');
  await expect(dialog).toContainText('A vase');
  await page.keyboard.press('Escape');
  await button(product, 'Scan a <picture>').press('Enter');
  await expect(caption(product, 'scan.png')).toBeVisible();
  // A key that the app's pack cannot have must not leave a hole.
  expect(await page.locator('app-page').ariaSnapshot()).not.toContain('undefined');

  const material = page.locator('#material');
  await expect(material).toContainText('Empty: false false');
  await expect(material.getByRole('group', { name: 'Cover' })).toHaveAccessibleDescription(
    /Show the front\..*Add a cover\./,
  );
  await pick(material, await picture('cover.png'));
  await expect(material).toContainText('Shows cover.png');
  await expect(material).toContainText('Is ready');
  await expect(material).not.toContainText('Add a cover.');

  const logo = page.locator('#logo');
  await expect(logo).toContainText('Guide at -20 of 120, ratio 1');
  await expect(button(logo, 'Mirror')).toBeDisabled();
  expect(await page.evaluate(() => app.page.logoEdit())).toEqual(
    await page.evaluate(() => app.options.storedEdit),
  );
});

test('the functions, packs and transports give what they gave', async ({ page, site }) => {
  await open(page, site.url);
  const call = (name) => page.evaluate((name) => app.functions[name](app.injector), name);
  expect(await page.evaluate(() => app.values.every(Boolean))).toBe(true);
  expect(await call('takeNulls')).toEqual({ violations: [], taken: [1, 1], errors: null, size: [60, 40] });
  expect(await call('renderOverflow')).toEqual([120, 120, 30]);
  expect(await call('translate')).toEqual({
    violation: ['rule.maxFiles', 3],
    sentences: [
      '<rule.maxFiles one 1>',
      '<rule.maxFiles 3>',
      '<error.emptyFile>',
      '<error.uploadRefused 418>',
      'Too late.',
    ],
    errors: ['<required>'],
    corrected: 'Nur 3.',
    german: ['de', 'Deutsch', 'ltr'],
    packs: 45,
    unworded: [],
  });
  expect(await call('judgeAnswers')).toEqual({
    outcomes: ['done', 'upload-failed'],
    answer: ['test.png', 'object', 200, true, '"tag"', false],
    names: ['photos[0]', 'photos[1]'],
  });
});

test("the new harnesses drive an app's test", async ({ page, site }) => {
  await open(page, `${site.url}/?harnesses`);
  expect(await page.evaluate(() => app.useHarnesses())).toEqual({
    field: [['preparing'], ['The lamp', 'An A'], ['/stored/lamp.png', '/stored/a.png']],
    viewer: ['a.png', 'An A', true, [], true],
    croppers: [
      [true, false, false],
      [false, true, true],
    ],
    camera: [['Front', 'Back'], true, null],
    pictures: 3,
    denied: ['[cameraDenied]', false],
  });
});
