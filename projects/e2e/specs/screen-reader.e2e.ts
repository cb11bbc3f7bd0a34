import { photo } from '../support/editing';
import { expect, test } from '../support/screen-reader';

const photos = (...names) => Promise.all(names.map((name) => photo(name, 600, 400)));
const TEXT_FILE = { name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('Not a picture') };
const CHOOSE = 'button, Choose a picture or drop or paste here';
const ADD = 'Add pictures or drop or paste here';
const NO_ROOM = 'The server could not take the file (HTTP 507).';

test('picking, cropping and removing one picture', async ({ page, field, reader }) => {
  await field.open({ aspectRatio: 1 });
  await reader.start();
  await reader.press('Tab', CHOOSE);
  await page.evaluate(() => hold());
  await reader.choose(await photos('a.jpg'));
  await reader.says('button, Edit: a.jpg, Preparing the picture, disabled');
  await page.evaluate(() => release());
  await reader.says('polite: Picture added.');
  // The tile draws its picture after the form has it.
  await expect
    .poll(() => reader.read(field.host))
    .toEqual([
      'group, Your photo',
      'image, a.jpg',
      'button, Edit: a.jpg',
      'button, Replace: a.jpg',
      'button, Remove: a.jpg',
      'alert',
      'end of group, Your photo',
    ]);

  await reader.press(
    'Enter',
    'dialog, Edit picture',
    'application, Crop area, 400 by 400 pixels, 100 from the left, 0 from the top. Arrow keys move it. With Shift they resize it. Plus and minus zoom.',
  );
  await reader.press('Shift+ArrowLeft', 'polite: 388 by 388 pixels, 106 from the left, 6 from the top.');
  await reader.press('ArrowRight', 'polite: 388 by 388 pixels, 118 from the left, 6 from the top.');
  await reader.press('Tab', 'slider, Straighten, 0, orientated horizontally, max value 45, min value -45');
  await reader.press('Tab', 'button, Rotate left');
  await reader.press(
    'Enter',
    'polite: 388 by 388 pixels, 6 from the left, 94 from the top, turned 270 degrees.',
  );
  await reader.goTo('Done');
  await page.evaluate(() => hold());
  await reader.press('Enter', 'button, Edit: a.jpg, Preparing the picture, disabled');
  await page.evaluate(() => release());
  await reader.says('polite: a.jpg edited.');

  await reader.goTo('Remove: a.jpg');
  await reader.press('Enter', CHOOSE, 'polite: a.jpg removed.');
});

test('a refusal names the file, and is repeated for the same file', async ({ field, reader }) => {
  await field.open({ multiple: true });
  await reader.start();
  await reader.press('Tab', `button, ${ADD}`);
  for (let time = 0; time < 2; time++) {
    await reader.choose(TEXT_FILE);
    await reader.says('assertive: notes.jpg The file is text, not a picture. Choose another file.');
    await reader.press('Shift+Tab', 'textbox, Name');
    await reader.press('Tab', `button, ${ADD}`);
  }
});

test('a field with Validators.required says so', async ({ field, reader }) => {
  await field.open();
  await field.act((control) => {
    control.setValidators(({ value }) => (value ? null : { required: true }));
    control.updateValueAndValidity();
  });
  await expect(field.button('Required')).toBeVisible();
  await reader.start();
  await reader.press('Tab', `${CHOOSE} Required`);
});

test('reordering, viewing and removing in a gallery', async ({ field, reader }) => {
  await field.open({ multiple: true });
  await field.pick(await photos('a.jpg', 'b.jpg', 'c.jpg'));
  await field.spoken().toEqual(['3 pictures added.']);
  await reader.start();

  await reader.goTo('Move later: a.jpg');
  await reader.press('Enter', 'polite: a.jpg is now 2 of 3.');
  await reader.press('Enter', 'polite: a.jpg is now 3 of 3.');
  await reader.goTo('View: b.jpg');
  await reader.press('Enter', 'dialog, Picture viewer', 'group, b.jpg');
  await reader.press('ArrowRight', 'polite: c.jpg, 2 of 3');
  await reader.press('Escape', 'button, View: b.jpg');
  await reader.goTo('Remove: b.jpg');
  await reader.press('Enter', 'button, Remove: c.jpg', 'polite: b.jpg removed.');
});

test('uploads that fail together give one alert and one summary', async ({ field, reader, network }) => {
  await field.open({ multiple: true });
  await field.pick(await photos('a.jpg', 'b.jpg', 'c.jpg', 'd.jpg'));
  await field.spoken().toEqual(['4 pictures added.']);
  await reader.start();
  await reader.press('Tab', 'button, View: a.jpg');

  network.fault = () => ({ status: 507 });
  await field.act(() => app.transport.set(app.demoTransport('raw', 'fast', { retries: 0, concurrency: 1 })));
  await reader.says(`assertive: a.jpg: ${NO_ROOM}`, `polite: b.jpg: ${NO_ROOM} And 2 more.`);

  network.fault = () => undefined;
  await reader.goTo('Retry upload: d.jpg');
  await reader.press('Enter', 'button, Edit: d.jpg', 'polite: Uploaded: d.jpg');
});
