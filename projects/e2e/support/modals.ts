import { join } from 'node:path';
import { root } from '../../tools/run';
import { fileIn, photo, setSignals } from './editing';
import { expect, test as base } from './test';

export const installed = (path) => join(root, 'node_modules', path);

export const test = base.extend({
  /** The `modals` case, with a picture to edit and three to view. */
  modals: async ({ page, openCase }, use) => {
    const dialog = page.locator('dialog.intake-modal');
    const frame = dialog.getByRole('application');
    await use({
      dialog,
      frame,
      button: (name) => dialog.getByRole('button', { name, exact: true }),
      results: () => page.evaluate(() => app.results),
      open: async (signals = {}) => {
        await openCase('modals');
        const source = await fileIn(page, await photo('a.jpg', 1200, 800));
        await setSignals(page, { source, ...signals });
        await source.evaluate((file) => {
          const picture = (name, caption) => ({ id: name, name, caption, load: async () => file });
          app.pictures.set([picture('a.jpg', 'The harbour at dawn'), picture('b.jpg'), picture('c.jpg')]);
        });
      },
      /** Puts the case's place into the `<slot>` of some markup. */
      moveInto: (html) =>
        page.evaluate((html) => {
          document.querySelector('main').insertAdjacentHTML('beforeend', html);
          document.querySelector('main slot').replaceWith(document.querySelector('#place'));
        }, html),
      edit: async () => {
        await page.locator('#edit').press('Enter');
        await expect(frame).toBeFocused();
      },
      view: async () => {
        await page.locator('#view').press('Enter');
        await expect(dialog.getByRole('progressbar')).toHaveCount(0);
        await expect(dialog.getByRole('group')).toBeFocused();
      },
    });
  },
});

export { expect };
