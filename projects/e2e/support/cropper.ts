import { bytesOf, expectSame, fileIn, photo, screenOf, setSignals, watchWorkers } from './editing';
import { expect, test as base } from './test';

export const SIZE = { width: 1200, height: 800 };
/** A frame with room on every side. */
export const INNER = { x: 300, y: 200, width: 600, height: 400 };

export const test = base.extend({
  /** The `cropper` case. `open` sets its signals and gives it a picture, by default a generated one of `SIZE`. */
  cropper: async ({ page, openCase }, use) => {
    const frame = page.getByRole('application', { name: 'Crop area' });
    const edit = () => page.evaluate(() => app.edit());
    const cropper = {
      frame,
      edit,
      picture: page.locator('.intake-stage canvas'),
      crop: async () => (await edit())?.crop,
      tool: (name) => page.getByRole('button', { name, exact: true }),
      handle: (x, y) => page.locator(`[data-handle="${x} ${y}"]`),
      ready: () => page.waitForFunction(() => app.cropper().ready()),
      load: async (file) => setSignals(page, { source: await fileIn(page, file) }),
      open: async (signals = {}, { name = 'cropper', zone = false, file = undefined } = {}) => {
        await watchWorkers(page);
        await openCase(name, { zone });
        await setSignals(page, signals);
        await cropper.load(file ?? (await photo('a.jpg', SIZE.width, SIZE.height)));
        await cropper.ready();
      },
      /** Screen pixels for one of the picture's. */
      scale: async () => (await frame.boundingBox()).width / (await cropper.crop()).width,
      result: () =>
        bytesOf(
          page,
          () =>
            new Promise((done) =>
              app
                .cropper()
                .crop()
                .subscribe(({ file }) => done(file)),
            ),
        ),
      expectResultIsFramed: async () => expectSame(await screenOf(frame), await cropper.result()),
    };
    await use(cropper);
  },
});

/** Expects each number of `expected` in `actual`, give or take `slack`. */
export function expectNear(actual, expected, slack = 2) {
  for (const [key, value] of Object.entries(expected)) {
    const message = `${key} of ${JSON.stringify(actual)}, for ${value}`;
    expect(Math.abs(actual[key] - value), message).toBeLessThanOrEqual(slack);
  }
}

export { expect };
