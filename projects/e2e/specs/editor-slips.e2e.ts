import sharp from 'sharp';
import { expect, test } from '../support/cropper';
import { photo, screenOf, setSignals } from '../support/editing';
import { distance } from '../support/pictures';

test('shows the ground that a clear picture will have', async ({ page, cropper }) => {
  const buffer = await sharp({ create: { width: 300, height: 200, channels: 4, background: '#0000' } })
    .png()
    .toBuffer();
  await cropper.open({}, { file: { name: 'logo.png', mimeType: 'image/png', buffer } });
  const ground = async () => (await screenOf(cropper.frame)).at(50, 50);
  // Between these greys, black and white both have a contrast of 3 to 1.
  expect(distance(await ground(), [120, 120, 120])).toBeLessThan(28);
  await setSignals(page, { output: { type: 'image/jpeg' } });
  expect(await ground()).toEqual([255, 255, 255, 255]);
});

test('says why it cannot turn a picture on its side, and keeps its buttons in place', async ({
  page,
  cropper,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await cropper.open({ rules: { minWidth: 800 } }, { file: await photo('a.jpg', 1000, 600) });
  const places = () =>
    Promise.all(['Rotate right', 'Move and resize'].map((name) => cropper.tool(name).boundingBox()));
  const before = await places();
  await cropper.tool('Rotate right').click();
  await expect(page.locator('.intake-note')).toContainText(/on its side.*600 × 1000.*800/);
  expect((await cropper.edit()).rotate).toBe(180);
  await cropper.tool('Move and resize').click();
  const arrow = await cropper.tool('Narrower').boundingBox();
  await cropper.tool('Narrower').click();
  await expect(page.locator('.intake-note')).toHaveCount(0);
  expect([await places(), await cropper.tool('Narrower').boundingBox()]).toEqual([before, arrow]);
});
