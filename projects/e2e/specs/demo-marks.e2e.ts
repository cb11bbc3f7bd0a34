import { expect, test } from '../support/demo';
import { photo } from '../support/editing';
import { drag, pointIn } from '../support/gestures';
import { distance, pixelsOf } from '../support/pictures';

const get = (page, path) => page.request.get(new URL(path, page.url()).href);
const pixelsAt = async (page, path) => pixelsOf(await (await get(page, path)).body());
const tool = (page, name) => page.getByRole('dialog').getByRole('button', { name, exact: true });
const at = (page, u, v) => pointIn(page.locator('dialog .intake-frame'), u, v);

test('the claim form hides a plate, and lets an arrow be moved after a reload', async ({
  page,
  demo,
}, info) => {
  await page.goto(new URL('/?example=claim', page.url()).href);
  const claim = demo.section('Claim');
  const savedPhoto = async () => (await (await get(page, '/api/products/claim')).json())[0]?.photos?.[0];
  const finish = async (before) => {
    await tool(page, 'Done').click();
    await expect.poll(async () => (await savedPhoto())?.url ?? before?.url).not.toBe(before?.url);
    await expect(claim.getByRole('status').last()).toHaveText('All is saved.');
    return savedPhoto();
  };
  const exif = { IFD2: { DateTimeOriginal: '2024:05:17 14:03:22', OffsetTimeOriginal: '+09:00' } };
  await claim.locator('input[type=file]').setInputFiles(await photo('car.jpg', 900, 600, { exif }));
  await tool(page, 'Arrow').click();
  await drag(page, 'mouse', await at(page, 0.1, 0.8), [150, 0]);
  const first = await finish();

  await page.reload();
  await expect(claim.locator('time')).toHaveText('17 May 2024, 14:03');
  await claim.getByRole('button', { name: /^Edit/ }).click();
  await tool(page, 'Redaction').click();
  await drag(page, 'mouse', await at(page, 0.45, 0.45), [90, 60]);
  await tool(page, 'Select').click();
  await drag(page, 'mouse', await at(page, 0.2, 0.8), [0, -80]);
  await page.screenshot({ path: info.outputPath('editor.png') });
  const second = await finish(first);
  await page.screenshot({ path: info.outputPath('claim.png') });

  expect(second.edit.marks[0].from.y).toBeLessThan(first.edit.marks[0].from.y - 80);
  expect(second.details).toEqual({ takenAt: '2024-05-17T14:03:22+09:00' });
  const stored = (await (await get(page, '/api/files')).json()).map(({ url }) => url);
  expect(stored.sort()).toEqual([second.url, second.originalUrl].sort());
  for (const url of stored)
    expect(distance((await pixelsAt(page, url)).at(450, 300), [0, 0, 0])).toBeLessThan(8);
});

test('the hero has three ratios around one focal point', async ({ page, demo }, info) => {
  await page.goto(new URL('/?example=hero', page.url()).href);
  const hero = demo.section('Hero');
  await hero.locator('input[type=file]').setInputFiles(await photo('portrait.jpg', 600, 1500));
  await tool(page, 'Focal point').click();
  await page.mouse.click(...(await at(page, 0.5, 0.3)));
  await page.screenshot({ path: info.outputPath('editor.png') });
  await tool(page, 'Done').click();
  await expect(hero.getByAltText(/banner/)).toHaveCSS('object-position', /^(49|50)[\d.]*% (29|30)[\d.]*%$/);
  for (const [name, ratio] of [
    ['wide', 16 / 9],
    ['square', 1],
    ['tall', 4 / 5],
  ]) {
    const cut = await pixelsAt(page, await hero.getByAltText(`The ${name} rendition`).getAttribute('src'));
    expect(cut.width / cut.height).toBe(ratio);
    expect(distance(cut.at(0.6 * cut.width, cut.height / 2), [0.6 * 255, 0.3 * 255])).toBeLessThan(5);
  }
  await page.screenshot({ path: info.outputPath('hero.png') });
});
