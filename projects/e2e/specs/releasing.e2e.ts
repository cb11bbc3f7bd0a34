import { animation, expectShown, photo, setSignals } from '../support/editing';
import { expect, test } from '../support/field';

/** Gives the page `alive()`, which counts what has been made and not released. */
function track() {
  const [urls, keys, bitmaps, canvases] = [new Set(), new Set(), [], new Set()];
  const after = (owner, name, see) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      see.call(this, result, ...args);
      return result;
    };
  };
  after(URL, 'createObjectURL', (url) => urls.add(url));
  after(URL, 'revokeObjectURL', (_, url) => urls.delete(url));
  after(window, 'createImageBitmap', (made) => made.then((bitmap) => bitmaps.push(bitmap)));
  after(HTMLCanvasElement.prototype, 'getContext', function () {
    canvases.add(this);
  });
  const listen = ({ data: { result } }) => result instanceof ImageBitmap && bitmaps.push(result);
  // A worker keeps a picture's decoded frame from its first job until it is told to forget it.
  after(Worker.prototype, 'postMessage', function (_, { job, forget }) {
    this.addEventListener('message', listen);
    if (job) keys.add(job.key);
    keys.delete(forget);
  });
  window.alive = () => ({
    urls: urls.size,
    decoded: keys.size,
    bitmaps: bitmaps.filter(({ width }) => width).length,
    canvases: [...canvases].filter(({ width }) => width).length,
  });
}

test('adding, editing, replacing, removing, a reset and destroying in mid-load release everything', async ({
  page,
  field,
}) => {
  await page.addInitScript(track);
  await field.open();
  const nothing = { urls: 0, decoded: 0, bitmaps: 0, canvases: 0 };
  const alive = () => expect.poll(() => page.evaluate(() => window.alive()));
  const still = await photo('a.jpg', 1200, 800);
  const moving = await animation('b.gif');

  await field.pick(still);
  await expectShown(field.pictures, { width: 1200, height: 800 });
  await alive().toEqual({ ...nothing, canvases: 1 });
  await field.button('Edit').click();
  await field.frame.press('+');
  await alive().toMatchObject({ decoded: 1, canvases: 2 });
  await field.button('Done').click();
  await field.state().toMatchObject({ changes: 2 });
  await alive().toEqual({ ...nothing, canvases: 1 });

  await field.pick(moving);
  await expect(field.host.locator('img')).toHaveJSProperty('naturalWidth', 40);
  await alive().toEqual({ ...nothing, urls: 1, canvases: 1 });
  await field.button('Remove').click();
  await alive().toEqual(nothing);

  for (const end of [() => field.button('Clear').click(), () => setSignals(page, { present: false })]) {
    await field.pick(moving);
    await alive().toEqual({ ...nothing, urls: 1, canvases: 1 });
    await page.evaluate(() => (hold(), (jobs.length = 0)));
    await field.pick(still);
    await page.waitForFunction(() => jobs.length);
    await end();
    await page.evaluate(() => release());
    await alive().toEqual(nothing);
  }
});
