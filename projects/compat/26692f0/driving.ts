// What the tests and the recorder share: our own pictures, and a user's actions.
import { expect } from '@playwright/test';
import sharp from 'sharp';

/** A PNG with a red quarter at the top left, and the rest in one colour. */
export async function picture(
  name,
  colour = 'blue',
  { width = 120, height = 80, compressionLevel = 9 } = {},
) {
  const create = (width, height, background) => ({ create: { width, height, channels: 3, background } });
  const buffer = await sharp(create(width, height, colour))
    .composite([{ input: create(width / 2, height / 2, 'red'), left: 0, top: 0 }])
    .png({ compressionLevel })
    .toBuffer();
  return { name, mimeType: 'image/png', buffer };
}

export async function open(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => 'app' in window);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const caption = (scope, name) => scope.getByRole('textbox', { name: `<caption> ${name}` });
export const expectIn = (page, read) => expect.poll(() => page.evaluate(read));

export async function pick(field, files) {
  const chooser = field.page().waitForEvent('filechooser');
  await field.getByRole('button', { name: /<choose(Many)?>/ }).press('Enter');
  await (await chooser).setFiles(files);
}
