import { expectAccessible } from '../support/accessible';
import { test as demoTest } from '../support/demo';
import { fileIn, photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';

const LOOKS = {
  light: { options: {} },
  'dark, 320 px': { options: { colorScheme: 'dark', viewport: { width: 320, height: 640 }, hasTouch: true } },
  'forced colours, right to left': {
    options: { forcedColors: 'active', reducedMotion: 'reduce' },
    dir: 'rtl',
  },
};

test('the whole editor is in view on a phone on its side', async ({ page, field }) => {
  await page.setViewportSize({ width: 568, height: 320 });
  await field.open({ editOnPick: true, aspectRatios: [null, 1, 16 / 9] });
  await field.pick(await photo('a.jpg', 1200, 800));
  for (const part of [field.frame, field.button('Reset'), field.button('Done')]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expectAccessible(page, 'on-its-side');
});

test("the editor takes on its field's theme", async ({ page, field }) => {
  await field.open({ editOnPick: true });
  await page.addStyleTag({ content: '#photo { --intake-accent: green; --intake-surface: ivory }' });
  await field.pick(await photo('a.jpg', 1200, 800));
  await expect(field.button('Done')).toHaveCSS('background-color', 'rgb(0, 128, 0)');
  await expect(page.locator('.intake-modal > form')).toHaveCSS('background-color', 'rgb(255, 255, 240)');
});

test('a cropper is accessible while empty, loading and failed', async ({ page, field }) => {
  await field.open({}, { name: 'cropper' });
  await expectAccessible(page, 'cropper-empty');
  await page.evaluate(() => hold());
  await setSignals(page, { source: await fileIn(page, await photo('a.jpg', 1200, 800)) });
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expectAccessible(page, 'cropper-loading');
  await setSignals(page, { source: '/scratch/missing.jpg' });
  await expect(page.getByRole('alert')).not.toBeEmpty();
  await expectAccessible(page, 'cropper-failed');
});

for (const [look, { options, dir = 'ltr' }] of Object.entries(LOOKS)) {
  test.describe(look, () => {
    const { forcedColors, reducedMotion, ...rest } = options;
    test.use({
      viewport: { width: 860, height: 720 },
      ...rest,
      contextOptions: { forcedColors, reducedMotion },
    });

    test('every state of the field and its editor is accessible', async ({ page, field, network }) => {
      await field.open({ shape: 'circle', required: true, rules: { minWidth: 400 } });
      await page.evaluate((dir) => {
        document.dir = dir;
        document.documentElement.style.cssText = 'color-scheme: light dark; background: Canvas';
      }, dir);
      const named = (name) => photo(name, 1200, 800);
      await expectAccessible(page, '1-empty');

      await field.pick(await photo('small.jpg', 320, 240));
      await expect(field.alert).not.toBeEmpty();
      await expectAccessible(page, '2-refused');

      await page.evaluate(() => hold());
      await field.pick(await named('a.jpg'));
      await expect(field.host.getByRole('progressbar')).toBeVisible();
      await expectAccessible(page, '3-preparing');
      await page.evaluate(() => release());
      await field.state().toMatchObject({ value: 'a.jpg' });
      await field.button('Edit').press('Enter');
      await expect(field.frame).toBeFocused();
      await expectAccessible(page, '4-avatar-editor');
      await page.keyboard.press('Escape');

      await field.act((control) => control.reset(['/scratch/missing.jpg']));
      await setSignals(page, { multiple: true, shape: 'rectangle', aspectRatios: [null, 1, 4 / 3, 16 / 9] });
      await field.act(() =>
        app.transport.set(app.demoTransport('raw', 'fast', { retries: 0, stallTimeout: Infinity })),
      );
      network.fault = ({ headers }) =>
        ({ b: { hang: true }, c: { status: 507 } })[/(\w)\.jpg/.exec(headers['content-disposition'])[1]];
      await field.pick([await named('a.jpg'), await photo('b.jpg', 600, 900), await named('c.jpg')]);
      await expect(field.button('Retry upload')).toBeVisible();
      await expect(field.host.getByRole('img', { name: 'Uploaded' })).toBeVisible();
      await expectAccessible(page, '5-gallery');

      await field.button('Edit: a.jpg').click();
      await field.button('Move and resize').click();
      await page.getByRole('slider').fill('8');
      await expectAccessible(page, '6-gallery-editor');
      await field.button(/^Cancel$/).click();

      await field.act((control) => control.disable());
      await expect(field.button('Add')).toBeDisabled();
      await expectAccessible(page, '7-disabled');
      await field.act((control) => control.enable());
      await setSignals(page, { readonly: true });
      await expectAccessible(page, '8-read-only');
    });

    demoTest('the demo is accessible', async ({ page, demo }) => {
      await page.evaluate((dir) => (document.dir = dir), dir);
      const parts = demo.section('The parts');
      await parts.locator('input[type=file]').setInputFiles(await photo('a.jpg', 1200, 800));
      await parts.getByRole('button', { name: 'Upload 512' }).click();
      await expect(demo.section('On the server').getByRole('link')).toBeVisible();
      await parts.locator('input[type=file]').setInputFiles(await photo('small.jpg', 320, 240));
      await expect(parts.getByText('It must be at least 400 pixels wide.')).toBeVisible();
      await expectAccessible(page, 'demo');
    });
  });
}
