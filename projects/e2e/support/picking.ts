import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes `{ 'a/b.png': bytes }` into a new folder, and gives a function from names to their paths. */
export function writeFiles(site, files) {
  const folder = mkdtempSync(join(site.scratch, 'files-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name) => join(folder, name);
}

/** A drag from outside the browser, with real paths (`files`) or with data by media type (`items`). */
export async function startDrag(page, { files = [], items = {} }) {
  const session = await page.context().newCDPSession(page);
  const data = {
    files,
    items: Object.entries(items).map(([mimeType, data]) => ({ mimeType, data, baseURL: 'about:blank' })),
    dragOperationsMask: 1,
  };
  let entered = false;
  const send = async (type, selector) => {
    const { x, y, height } = await page.locator(selector).boundingBox();
    await session.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + height / 2, data });
  };
  const over = async (selector) => {
    if (!entered) await send('dragEnter', selector);
    entered = true;
    await send('dragOver', selector);
    await send('dragOver', selector);
  };
  return {
    over,
    drop: async (selector) => {
      await over(selector);
      await send('drop', selector);
    },
  };
}

export async function drop(page, selector, data) {
  await (await startDrag(page, data)).drop(selector);
}

/** Makes every read of a Blob above `size` bytes wait until the page calls `release()`. */
export function holdReads(page, size) {
  return page.evaluate((size) => {
    const held = [];
    const released = new Promise((open) => {
      // It resolves a task after the held reads have ended, so that the page has acted on them.
      window.release = async () => {
        open();
        await Promise.allSettled(held);
        await new Promise((resolve) => setTimeout(resolve));
      };
    });
    const { arrayBuffer } = Blob.prototype;
    Blob.prototype.arrayBuffer = function () {
      const reading = arrayBuffer.call(this);
      if (this.size <= size) return reading;
      held.push(reading);
      return released.then(() => reading);
    };
  }, size);
}

/** Sets one of the case's signals, and waits until its bindings have followed. */
export function setSignal(page, name, value) {
  return page.evaluate(
    ([name, value]) => {
      act(() => app[name].set(value));
      return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    },
    [name, value],
  );
}
