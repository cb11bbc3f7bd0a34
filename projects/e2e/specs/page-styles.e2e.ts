import { setSignals } from '../support/editing';
import { expect, test } from '../support/modals';
import { PAGE_STYLES, boxesIn } from '../support/page-styles';

/** What a page may change: the font that is inherited, and the room that the components get. */
const GIVEN = '#case { display: block; width: 600px; font: 16px sans-serif }';

async function expectSameUnderEverySheet(page, hosts) {
  await page.addStyleTag({ content: GIVEN });
  await page.evaluate(() => (document.body.id = 'app'));
  const plain = await boxesIn(hosts);
  expect(plain.length).toBeGreaterThan(20);
  for (const [name, read] of Object.entries(PAGE_STYLES)) {
    const sheet = await page.addStyleTag({ content: await read() });
    await expect.poll(() => boxesIn(hosts), name).toEqual(plain);
    await sheet.evaluate((it) => it.remove());
  }
}

test('no page-wide style sheet moves anything in the cropper or the previews', async ({ page, modals }) => {
  await modals.open({ inline: true });
  await page.getByRole('button', { name: 'Move and resize' }).first().click();
  await expect(page.getByText('at least 5000')).toBeVisible();
  await expectSameUnderEverySheet(page, page.locator('#case > :not(#place)'));
});

for (const opener of ['edit', 'view']) {
  test(`nor in the modal that "${opener}" opens`, async ({ page, modals }) => {
    await modals.open();
    await modals[opener]();
    await expectSameUnderEverySheet(page, modals.dialog);
  });
}

test('the app styles the hosts and its own templates, and nothing of ours leaks', async ({
  page,
  modals,
}) => {
  await modals.open({ withTools: true });
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<p id="own" class="intake-error"><button>Own</button><svg></svg>',
    ),
  );
  const styles = () =>
    page
      .locator('#own, #own *')
      .evaluateAll((all) =>
        all.map((it) => [...it.computedStyleMap()].filter(([name]) => !/origin/.test(name)).join()),
      );
  const before = await styles();
  await setSignals(page, { inline: true });
  await modals.edit();
  await page.keyboard.press('Escape');
  expect(await styles()).toEqual(before);

  await page.addStyleTag({
    content: `main { color: rgb(1, 2, 3); font-family: serif; --intake-cropper-height: 200px }
      intake-image-cropper { width: 333px; margin-left: 40px } .own { padding: 11px }`,
  });
  expect(await page.locator('.intake-stage').first().boundingBox()).toMatchObject({
    x: 48,
    width: 333,
    height: 200,
  });
  const tool = page.getByRole('button', { name: 'Free' });
  await expect(tool).toHaveCSS('font-family', 'serif');
  await expect(page.getByRole('button', { name: '1:1' }).first()).toHaveCSS('color', 'rgb(1, 2, 3)');
  await modals.edit();
  await expect(modals.button('Own tool')).toHaveCSS('padding', '11px');
  await expect(modals.button('Own tool')).toHaveCSS('display', 'block');
});
