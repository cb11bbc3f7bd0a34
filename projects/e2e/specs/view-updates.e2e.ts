import { photo } from '../support/editing';
import { expect, test } from '../support/test';

for (const [name, zone, title] of [
  ['parts-fields', true, 'plain fields in a zone.js app'],
  ['parts-signals', false, 'signals in a zoneless OnPush app'],
]) {
  test(`the preview, the cropper and ImageCropService update ${title}`, async ({ page, openCase }) => {
    await openCase(name, { zone });
    expect(await page.evaluate(() => 'Zone' in window)).toBe(zone);
    const file = await photo('a.jpg', 600, 900, { orientation: 6 });
    const output = page.locator('output');
    await page.getByLabel('Photo').setInputFiles(file);
    await expect(output).toHaveText('600 600');
    await page.getByRole('application').press('+');
    await expect(output).toHaveText('600 500');
    await page.getByRole('button', { name: 'Crop' }).click();
    await expect(output).toHaveText('600 500 image/jpeg:96');

    const { buffer } = await photo('a.png', 200, 100, { format: 'png' });
    await page.evaluate(
      (url) => act(() => app.crop(url)),
      `data:image/png;base64,${buffer.toString('base64')}`,
    );
    await expect(output).toHaveText('600 500 image/png:32');

    for (const [buffer, code] of [
      [Buffer.from('Only some words.'), 'not-an-image'],
      [Buffer.alloc(0), 'empty-file'],
      [file.buffer.subarray(0, file.buffer.length / 2), 'truncated-image'],
    ]) {
      await page.getByLabel('Photo').setInputFiles({ ...file, buffer });
      await expect(output).toHaveText(new RegExp(`${code}$`));
      await page.getByRole('button', { name: 'Crop' }).click();
      await expect(output).toHaveText(`600 500 ${code} ${code}`);
    }
  });
}
