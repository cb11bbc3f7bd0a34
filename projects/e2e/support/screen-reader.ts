import { expect, test as base } from './field';

const BUNDLE = 'node_modules/@guidepup/virtual-screen-reader/lib/esm/index.browser.js';

export const test = base.extend({
  /** A virtual screen reader in the page. The keys are the browser's own, and it only listens. */
  reader: async ({ page, field }, use) => {
    let heard = 0;
    const news = async () => {
      const log = await page.evaluate(() => virtual.spokenPhraseLog());
      // It reads a whole alert for each node that changes in it, where a browser sends one event.
      const isEcho = (phrase, at) => phrase.startsWith('assertive') && phrase === log[at - 1];
      return log.filter((phrase, at) => phrase !== 'assertive: ' && !isEcho(phrase, at)).slice(heard);
    };
    /** Expects all that was said since the last call, so a stray phrase fails this step or the next. */
    const says = async (...phrases) => {
      await expect.poll(news, { intervals: [25] }).toEqual(phrases);
      heard += phrases.length;
    };
    await page.route('**/screen-reader.js', (route) => route.fulfill({ path: BUNDLE }));
    await use({
      says,
      /** Starts with the focus on the page's first input. */
      start: async () => {
        await page.getByRole('textbox').first().focus();
        // The page's own live region, for other tests.
        await page.evaluate(() => document.querySelector('output')?.remove());
        await page.addScriptTag({
          type: 'module',
          content: `import { virtual } from '/screen-reader.js';
            // A modal keeps focus events from bubbling. A real reader learns of the focus from the
            // browser, which leaves out a focus that a script moves on at once.
            document.body.addEventListener = function (type, listener) {
              const hear = (event) => queueMicrotask(() => event.target.matches(':focus') && listener(event));
              EventTarget.prototype.addEventListener.call(this, type, hear, true);
            };
            await virtual.start({ container: document.body });
            delete document.body.addEventListener;
            window.virtual = virtual;`,
        });
        await page.waitForFunction(() => 'virtual' in window);
        await says('document');
      },
      press: async (key, ...phrases) => {
        await page.keyboard.press(key);
        await says(...phrases);
      },
      /** Moves the focus to a button, as a screen reader's list of buttons does. */
      goTo: async (name) => {
        await field.button(name).focus();
        await says(`button, ${name}`);
      },
      /** Presses Enter on the button that has the focus, and chooses. */
      choose: async (files) => {
        const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Enter')]);
        await chooser.setFiles(files);
      },
      /** Gives what the reading cursor finds in an element, from top to bottom. */
      read: (locator) =>
        locator.evaluate(async (container) => {
          const cursor = new virtual.constructor();
          await cursor.start({ container });
          const first = await cursor.lastSpokenPhrase();
          const start = cursor.activeNode;
          do await cursor.next();
          while (cursor.activeNode !== start || (await cursor.lastSpokenPhrase()) !== first);
          const phrases = (await cursor.spokenPhraseLog()).slice(0, -1);
          await cursor.stop();
          return phrases;
        }),
    });
  },
});

export { expect };
