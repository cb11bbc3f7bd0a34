import { useCapacitor } from './capacitor-bridge';
import { expect, makeNoise, test } from './test';

const sizes = (page) => page.evaluate(() => app.photos.valid && app.photos.value.map(({ size }) => size));

test('the native camera gives photos, also to an app that Android has ended', async ({
  page,
  line,
  open,
}) => {
  const photos = await Promise.all([16, 32].map((side) => makeNoise('photo.png', side)));
  await page.route('**/_capacitor_file_/*', (route) =>
    route.fulfill({ body: photos[route.request().url().at(-1)].buffer }),
  );
  const photo = (index) => ({ webPath: `${line.url}/_capacitor_file_/${index}` });
  const answers = [{ error: { code: 'OS-PLUG-CAMR-0006', message: 'Canceled' } }, { data: photo(0) }];
  const restored = [];
  await useCapacitor(page, {
    plugins: {
      Camera: { takePhoto: () => answers.shift() },
      App: { addListener: () => restored.shift() },
    },
  });
  const take = () => page.getByRole('button', { name: 'Take a photo' }).click();
  const isOpen = () => page.evaluate(() => !!localStorage.getItem('camera-open'));
  const notice = page.getByText('The app was closed');

  await open({ page: 'report' });
  await take();
  await expect.poll(async () => [answers.length, await isOpen()]).toEqual([1, false]);
  expect(await page.evaluate(() => app.store.refusals())).toEqual([]);
  await take();
  await expect.poll(() => sizes(page)).toEqual([photos[0].buffer.length]);
  await page.waitForFunction(() => app.store.draftStatus() === 'saved');

  // The camera does not answer, and the app starts anew: first with no result, and then with one.
  await take();
  await open({ page: 'report' });
  await expect(notice).toBeVisible();
  await expect.poll(() => sizes(page)).toEqual([photos[0].buffer.length]);
  await take();
  restored.push({ data: { pluginId: 'Camera', methodName: 'getPhoto', success: true, data: photo(1) } });
  await open({ page: 'report' });
  await expect.poll(() => sizes(page)).toEqual(photos.map(({ buffer }) => buffer.length));
  await expect(notice).toBeHidden();
});
