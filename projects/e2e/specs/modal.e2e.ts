import { watchSpeech } from '../support/editing';
import { drag, pointIn, press } from '../support/gestures';
import { expect, installed, test } from '../support/modals';

/** Edits by keys and by mouse, then cancels a second time. */
async function editAndEscape(page, modals) {
  await modals.edit();
  for (const key of ['r', 'Shift+Tab']) await page.keyboard.press(key);
  await expect(modals.button('Done')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(modals.frame).toBeFocused();
  await modals.button('Flip vertically').click();
  await modals.button('Done').click();
  await expect(page.locator('#edit')).toBeFocused();
  await modals.edit();
  await page.keyboard.press('Escape');
  await expect(page.locator('#edit')).toBeFocused();
  expect(await modals.results()).toMatchObject([{ rotate: 270, flipY: true }, undefined]);
}

test("closes on the browser's Back, as on Cancel", async ({ page, modals }) => {
  await modals.open();
  for (const open of [modals.edit, modals.view]) {
    await page.evaluate(() => history.pushState(null, '', `${location.search}&step=2`));
    await open();
    await page.goBack();
    await expect(modals.dialog).toHaveCount(0);
  }
  expect((await modals.results())[0]).toBeUndefined();
});

test('works in a Bootstrap modal, and leaves it open', async ({ page, modals }) => {
  await modals.open();
  await page.addStyleTag({ path: installed('bootstrap/dist/css/bootstrap.css') });
  await page.addScriptTag({ path: installed('bootstrap/dist/js/bootstrap.bundle.js') });
  await modals.moveInto(
    '<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><input><slot>',
  );
  await page.evaluate(() => new bootstrap.Modal('.modal').show());
  await editAndEscape(page, modals);
  await expect(page.locator('.modal')).toBeVisible();
});

test('works in an Ionic modal, and leaves it open', async ({ page, modals }) => {
  await modals.open();
  await page.route('**/ionic/*.js', (route) =>
    route.fulfill({ path: installed(`@ionic/core/dist${new URL(route.request().url()).pathname}`) }),
  );
  await page.addScriptTag({ url: '/ionic/ionic.esm.js', type: 'module' });
  await modals.moveInto('<ion-modal animated="false"><div><input><slot>');
  await page.evaluate(async () => {
    await customElements.whenDefined('ion-modal');
    await document.querySelector('ion-modal').present();
  });
  await editAndEscape(page, modals);
  await expect(page.locator('ion-modal input')).toBeVisible();
});

test('works in a native dialog, inside a web component that is scaled and clipped', async ({
  page,
  modals,
}) => {
  await modals.open();
  await page.evaluate(() => {
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    shadow.innerHTML = '<dialog id="host" style="scale: .5; zoom: 1.5; overflow: clip"></dialog>';
    // As Angular does for the components in a shadow root, also those that come later.
    const copyStyles = () =>
      shadow.append(...[...document.head.querySelectorAll('style')].map((it) => it.cloneNode(true)));
    new MutationObserver(copyStyles).observe(document.head, { childList: true });
    shadow.firstChild.append(document.querySelector('#place'));
    shadow.firstChild.showModal();
  });
  await editAndEscape(page, modals);
  await modals.edit();
  const { width, height } = await modals.dialog.boundingBox();
  expect({ width: Math.round(width), height: Math.round(height) }).toEqual(page.viewportSize());
  await expect(page.locator('#host')).toHaveAttribute('open');
});

test('keeps Tab and Escape from a trap that captures them, also while Escape is held', async ({
  page,
  modals,
}) => {
  await modals.open();
  await page.evaluate(() => {
    window.trapped = [];
    const trap = (event) => /Tab|Escape/.test(event.key) && (trapped.push(event.key), event.preventDefault());
    for (const type of ['keydown', 'keyup']) document.addEventListener(type, trap, true);
  });
  await editAndEscape(page, modals);
  await modals.edit();
  for (let count = 0; count < 3; count++) await page.keyboard.down('Escape');
  await page.keyboard.up('Escape');
  expect(await page.evaluate(() => trapped)).toEqual([]);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => trapped)).toEqual(['Escape', 'Escape']);
});

test('nothing in it reaches a form, a label or a listener around it', async ({ page, modals }) => {
  await modals.open({ withTools: true });
  await modals.moveInto(
    '<form id="own"><label draggable="true"><input type="checkbox" id="box"><slot></slot></label><button>Save',
  );
  await modals.edit();
  await page.evaluate(() => {
    window.heard = [];
    const types =
      'click mousedown pointerdown keydown keyup input change paste drop dragover dragstart wheel submit';
    for (const type of types.split(' ')) document.body.addEventListener(type, () => heard.push(type));
    document.querySelector('#own').addEventListener('submit', () => heard.push('own submit'));
  });
  await modals.dialog.getByRole('heading').click();
  await drag(page, 'mouse', await pointIn(modals.dialog.getByRole('heading'), 0.8, 0.5), [30, 30]);
  await page.mouse.click(3, 3);
  await modals.button('Own tool').click();
  await modals.dialog.getByText('Own choice').click();
  await expect(modals.dialog.getByRole('checkbox')).toBeChecked();
  await page.keyboard.press('Enter');
  await modals.dialog.getByRole('slider').fill('5');
  const opensFile = await modals.frame.evaluate((frame) => {
    const init = { bubbles: true, cancelable: true };
    document.body.dispatchEvent(new ClipboardEvent('paste', init));
    return ['dragover', 'drop'].map((type) => frame.dispatchEvent(new DragEvent(type, init)));
  });
  await modals.dialog.getByRole('slider').press('Enter');
  await expect(modals.dialog).toHaveCount(0);
  expect([await page.evaluate(() => heard), opensFile]).toEqual([[], [false, false]]);
  await expect(page.locator('#box')).not.toBeChecked();
  expect(await modals.results()).toMatchObject([{ rotate: 5 }]);
});

test('moves out of a place that is hidden or disabled, also later, and keeps its theme', async ({
  page,
  modals,
}) => {
  await modals.open();
  await modals.moveInto('<section><fieldset><div hidden style="--intake-accent: green"><slot>');
  await page.evaluate(() => void app.edit());
  await expect(modals.frame).toBeFocused();
  await page.locator('fieldset').evaluate((it) => (it.disabled = true));
  await modals.button('Rotate right').click();
  await page.locator('section').evaluate((it) => (it.style.display = 'none'));
  await expect(modals.button('Done')).toHaveCSS('background-color', 'rgb(0, 128, 0)');
  await modals.button('Done').click();
  expect(await modals.results()).toMatchObject([{ rotate: 90 }]);
  await expect(modals.dialog).toHaveCount(0);
});

test('Escape cancels a drag first, and changes are spoken inside the modal', async ({ page, modals }) => {
  await modals.open();
  await watchSpeech(page);
  await modals.edit();
  await page.keyboard.press('+');
  const box = await modals.frame.boundingBox();
  const mouse = await press(page, 'mouse', await pointIn(modals.frame, 1, 1));
  await mouse.move([-40, -40]);
  await page.keyboard.press('Escape');
  await mouse.release();
  expect(await modals.frame.boundingBox()).toEqual(box);
  await expect(modals.dialog.locator('[aria-live]')).toHaveText(/^1000 by 667/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });

  test('it fits what is on view of a page that is too wide, and zoomed in', async ({ page, modals }) => {
    await modals.open();
    await modals.moveInto('<div style="width: 900px; height: 2000px"><slot>');
    await modals.edit();
    const client = await page.context().newCDPSession(page);
    for (const pageScaleFactor of [1, 2.5]) {
      await client.send('Emulation.setPageScaleFactor', { pageScaleFactor });
      const outside = () =>
        modals.dialog.evaluate((dialog) => {
          const { offsetLeft, offsetTop, width, height } = visualViewport;
          const isOutside = ({ left, top, right, bottom }) =>
            Math.min(
              left - offsetLeft,
              top - offsetTop,
              offsetLeft + width - right,
              offsetTop + height - bottom,
            ) < -1;
          return [...dialog.querySelectorAll('button')].filter((it) => isOutside(it.getBoundingClientRect()))
            .length;
        });
      await expect.poll(outside).toBe(0);
    }
  });
});
