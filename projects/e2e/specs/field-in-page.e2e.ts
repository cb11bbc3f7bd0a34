import sharp from 'sharp';
import { photo } from '../support/editing';
import { expect, test } from '../support/field';
import { pointIn } from '../support/gestures';

const named = (name) => photo(name, 600, 400);

async function drag(page, from, to) {
  await page.mouse.move(...(await pointIn(from)));
  const target = await pointIn(to);
  await page.mouse.down();
  await page.mouse.move(...target, { steps: 8 });
  await page.mouse.move(target[0] + 2, target[1]);
  await page.mouse.up();
  await expect(page.locator('.cdk-drag-preview')).toHaveCount(0);
}

test("a gallery and the app's drag lists do not mix", async ({ page, field }) => {
  await field.open({}, { name: 'field-in-drag-list' });
  await field.pick(await Promise.all(['a.jpg', 'b.jpg', 'c.jpg'].map(named)));
  await field.state().toMatchObject({ value: ['a.jpg', 'b.jpg', 'c.jpg'] });
  await expect(page.locator('.intake-draggable')).toHaveCount(3);
  await drag(page, field.pictures.first(), field.pictures.last());
  await field.state().toMatchObject({ value: ['b.jpg', 'c.jpg', 'a.jpg'] });
  await drag(page, field.pictures.last(), page.locator('#other'));
  await expect(field.tiles).toHaveCount(3);
  expect(await page.evaluate(() => app.drops)).toEqual([]);
  const value = await page.evaluate(() => app.control().value.map(({ name }) => name));
  await drag(page, page.getByText("The app's item"), field.pictures.last());
  await field.state().toMatchObject({ value });
});

test('browsing past limits.maxFiles is refused, as a drop is', async ({ page, field }) => {
  await field.open({ multiple: true }, { name: 'field-limited' });
  await field.pick(await Promise.all(['a.jpg', 'b.jpg', 'c.jpg'].map(named)));
  await expect(field.alert).toContainText('more than 2 files');
  await expect(field.tiles).toHaveCount(0);
  expect(await page.evaluate(() => app.refused[0][0].error.code)).toBe('too-many-files');
});

test('a stored URL is named without its percent signs', async ({ field }) => {
  await field.open();
  await field.act((control) => control.setValue('media/Gr%C3%BCner%20Baum.jpg?v=1'));
  await expect(field.button('Remove: Grüner Baum.jpg')).toBeVisible();
});

test('one side and a ratio give the other side exactly', async ({ field }) => {
  await field.open({ aspectRatio: 16 / 9, output: { width: 1600 } });
  await field.pick(await photo('a.jpg', 1000, 750));
  await field.state().toMatchObject({ value: 'a.jpg' });
  expect(await sharp(await field.bytes()).metadata()).toMatchObject({ width: 1600, height: 900 });
});

test('a pick waits for code that has not come, and outlives code that fails to load', async ({
  page,
  field,
}) => {
  let isCut = true;
  await page.route(/chunk-\w+\.js/, async (route) => {
    const response = await route.fetch();
    const isLazy = /function preparePicture/.test(await response.text());
    return isLazy && isCut ? route.abort() : route.fulfill({ response });
  });
  await field.open();
  await field.pick(await named('a.jpg'));
  await expect(field.tiles.getByRole('alert')).toContainText('did not load');
  await field.state().toMatchObject({ value: null, errors: { preparing: true } });
  isCut = false;
  await field.button('Try again: a.jpg').click();
  await field.state().toMatchObject({ value: 'a.jpg', errors: null });
  await expect(field.button('Edit')).toBeFocused();
});
