// The main ways through a gallery, with the real mouse and keys of each browser. It needs the test cases built.
import sharp from 'sharp';
import { makePicture } from '../support/pictures';
import { expect, test } from '../support/upload';

test('a gallery is filled, edited, viewed and reordered, and is back after a reload', async ({
  engine,
  network,
}) => {
  const inPage = (fn, arg) => expect.poll(() => engine.evaluate(fn, arg));
  const open = async () => {
    await engine.goto(`${network.url}/?case=field-draft`);
    await inPage(() => 'app' in window).toBe(true);
  };
  const pictures = () => inPage(() => app.store.pictures().map(({ name, status }) => `${name} ${status}`));
  const dialog = () => inPage(() => document.querySelector('dialog[open]')?.textContent ?? null);
  const middleOf = async (selector) => {
    await inPage((selector) => !!document.querySelector(selector), selector).toBe(true);
    return engine.evaluate((selector) => {
      const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, selector);
  };
  const click = async (label) =>
    engine.mouse(await middleOf(`[aria-label="${label}"]:not([aria-disabled=true], :disabled)`));
  const along = (from, to) =>
    [0, 0.1, 0.4, 0.7, 0.95, 1].map((share) => ({
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    }));

  await open();
  network.fault = ({ headers }) => ({ hang: headers['content-disposition']?.includes('c.jpg') });
  await engine.evaluate(
    (base64) => {
      const chosen = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      for (const name of ['a.jpg', 'b.jpg', 'c.jpg'])
        chosen.items.add(new File([bytes], name, { type: 'image/jpeg' }));
      Object.assign(document.querySelector('input[type=file]'), { files: chosen.files }).dispatchEvent(
        new Event('change'),
      );
    },
    (await makePicture(600, 400)).toString('base64'),
  );
  await pictures().toEqual(['a.jpg stored', 'b.jpg stored', 'c.jpg uploading']);

  await test.step('the editor', async () => {
    await click('Edit: c.jpg');
    await inPage(() => !!document.activeElement.closest('.intake-ready .intake-frame')).toBe(true);
    await engine.press('r');
    await engine.press('Enter');
    await dialog().toBeNull();
    await inPage(() => app.store.pictures()[2].edit?.rotate).toBe(90);
  });

  await test.step('the full view', async () => {
    await click('View: a.jpg');
    await dialog().toContain('1 of 3');
    await inPage(() => !!document.querySelector('dialog canvas:not([hidden])')?.width).toBe(true);
    await engine.press('ArrowRight');
    await dialog().toContain('2 of 3');
    await engine.press('Escape');
    await dialog().toBeNull();
    await inPage(() => document.activeElement.getAttribute('aria-label')).toMatch(/^View/);
  });

  await test.step('reordering', async () => {
    const picture = (place) =>
      middleOf(`intake-field-tile.intake-draggable:nth-of-type(${place}) .intake-picture`);
    await engine.mouse(...along(await picture(1), await picture(2)));
    await pictures().toEqual(['b.jpg stored', 'a.jpg stored', 'c.jpg uploading']);
    await inPage(() => !!document.querySelector('.intake-dragged')).toBe(false);
    await click('Move earlier: c.jpg');
    await pictures().toEqual(['b.jpg stored', 'c.jpg uploading', 'a.jpg stored']);
  });

  await test.step('the draft', async () => {
    await inPage(() => app.store.draftStatus()).toBe('saved');
    // By way of another page, so that this one goes into the back/forward cache in mid-upload.
    await engine.goto('about:blank');
    network.fault = () => undefined;
    await open();
    await inPage(() => app.control().valid && app.control().value.length).toBe(3);
    expect((await network.stored()).map(({ name }) => name).sort()).toEqual(['a.jpg', 'b.jpg', 'c.jpg']);
    const widths = [];
    for (const url of await engine.evaluate(() => app.control().value)) {
      widths.push((await sharp(await (await fetch(network.url + url)).arrayBuffer()).metadata()).width);
    }
    expect(widths).toEqual([600, 400, 600]);
  });
});
