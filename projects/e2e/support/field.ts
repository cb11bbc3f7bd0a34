import { bytesOf, setSignals, watchSpeech, watchWorkers } from './editing';
import { expect, test as base } from './upload';

export const test = base.extend({
  /** The `field` case, with the real servers behind it. `open` sets its signals. */
  field: async ({ page, open }, use) => {
    const host = page.getByRole('group', { name: 'Your photo' });
    await watchWorkers(page);
    await use({
      host,
      alert: host.locator('intake-field-refusals'),
      tiles: host.locator('intake-field-tile'),
      pictures: host.locator('intake-image-preview [role=img]'),
      frame: page.getByRole('dialog').getByRole('application'),
      button: (name) => page.getByRole('button', { name }),
      open: async (signals = {}, { name = 'field', zone = false } = {}) => {
        await open(name, { zone });
        await setSignals(page, signals);
        await watchSpeech(page);
      },
      pick: (files) => host.locator('input').setInputFiles(files),
      /** Runs a function of the control and an argument, as the app's own code would run. */
      act: (action, argument = undefined) =>
        page.evaluate(
          ([action, argument]) => act(() => eval(action)(app.control(), argument)),
          [String(action), argument],
        ),
      /** Polls the control. Files are given by name. */
      state: () =>
        expect.poll(() =>
          page.evaluate(() => {
            const { value, errors, dirty, touched } = app.control();
            const name = (one) => one?.name ?? one;
            const changes = app.changes.length;
            return {
              value: Array.isArray(value) ? value.map(name) : name(value),
              errors,
              dirty,
              touched,
              changes,
            };
          }),
        ),
      bytes: (index = 0) => bytesOf(page, (index) => [app.control().value].flat()[index], index),
      spoken: () => expect.poll(() => page.evaluate(() => window.spoken)),
    });
  },
});

export { expect };
