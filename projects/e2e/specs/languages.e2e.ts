import { expect, test } from '../support/demo';
import { photo } from '../support/editing';

const EMPTY = { name: '1 (leer).jpg', mimeType: 'image/jpeg', buffer: Buffer.alloc(0) };
const LANGUAGES = [
  ['Deutsch', 'de', 'ltr', 'Die Datei ist leer.', 'Bearbeiten: a.jpg', 'Abbrechen'],
  ['العربية', 'ar', 'rtl', 'الملف فارغ.', 'تعديل: \u2068a.jpg\u2069', 'إلغاء'],
  ['日本語', 'ja', 'ltr', 'ファイルが空です。', '編集：a.jpg', 'キャンセル'],
];

test('the switch translates the field, a refusal on show and the editor', async ({ page, demo }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const gallery = demo.section('Gallery');
  await gallery.locator('input[type=file]').setInputFiles([await photo('a.jpg', 1200, 800), EMPTY]);
  await expect(gallery.getByRole('alert')).toContainText('The file is empty.');
  await expect(gallery.getByRole('img', { name: 'Uploaded' })).toBeVisible();

  const switchTo = async (label) => {
    await page.locator('header').scrollIntoViewIfNeeded();
    await page.getByLabel('Language').selectOption({ label });
  };

  for (const [label, , , refusal] of LANGUAGES) {
    await switchTo(label);
    await expect(gallery.getByRole('alert')).toContainText(refusal);
  }
  for (const [label, lang, dir, , edit, cancel] of LANGUAGES) {
    await switchTo(label);
    await gallery.getByRole('button', { name: edit, exact: true }).click();
    const button = page.getByRole('dialog').getByRole('button', { name: cancel, exact: true });
    await expect(button).toHaveCSS('direction', dir);
    expect(await button.evaluate((it, lang) => it.matches(`:lang(${lang})`), lang)).toBe(true);
    await button.click();
  }
  await page.reload();
  await page.locator('header').scrollIntoViewIfNeeded();
  await expect(page.getByLabel('Language')).toHaveValue('ja');
  await expect(gallery.getByRole('button', { name: '画像を追加' })).toBeVisible();
});
