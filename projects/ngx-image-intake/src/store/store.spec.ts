import { FormControl } from '@angular/forms';
import { adapter, flush, pictureName } from './fakes.fixture';
import { Page } from './page.fixture';

const UPLOADS = { multiple: true, uploads: true, storedUrl: ({ url }) => url };
const names = (page) => page.control.value.map(pictureName);

it('does not restore a draft that was cleared while it loaded', async () => {
  const page = await new Page('draft', UPLOADS).load([]);
  await page.pick('a');
  await page.finish();
  const loading = page.load([]);
  await page.store.clear();
  await loading;
  expect(names(page)).toEqual([]);
});

it('keeps a stored picture whose edit found no room in the draft', async () => {
  const page = await new Page('draft', UPLOADS).load(['/old/x', '/old/y']);
  page.storage.refuses = (file) => !!file;
  page.store.openEditor(page.store.pictures()[0].key);
  await page.finish();
  await page.load(['/old/x', '/old/y']);
  expect([names(page), page.control.valid]).toEqual([['x', 'y'], true]);
});

it('ends a removal in the control that the store has left', async () => {
  const page = await new Page('app', { ...UPLOADS, confirmsRemoval: true }).load(['/old/x']);
  page.store.remove(page.store.pictures()[0].key);
  await flush();
  const left = await page.rebind(new FormControl([]));
  await page.finish();
  expect([left.value, left.errors]).toEqual([[], null]);
});

it('stays invalid when the unsent file is written back after the field has gone', async () => {
  const page = await new Page('field', UPLOADS).load([]);
  await page.pick('a');
  await page.finish('prepare');
  page.hide();
  await flush();
  const unsent = page.control.value;
  page.control.setValue([]);
  page.control.setValue(unsent);
  await flush();
  expect(page.control.errors).toEqual({ uploadFailed: true });
});

it('keeps the URL when a slow store writes back the record with the file', async () => {
  const given = [{ url: new File(['bytes'], 'a') }];
  const page = await new Page('app', { multiple: true, uploads: true, adapter }).load(given);
  await page.finish();
  page.control.setValue(given);
  await page.finish();
  expect([page.control.value, page.control.valid]).toEqual([[{ url: '/files/a' }], true]);
});

it('gives a record when the transport goes in mid-upload', async () => {
  const page = await new Page('app', { multiple: true, uploads: true, adapter }).load([]);
  await page.pick('a');
  await page.finish('prepare');
  page.configure({ uploads: false });
  await flush();
  expect([page.control.value, page.control.valid]).toEqual([[{ url: expect.any(File) }], true]);
});

it('does not send a file again when the store comes back to its control', async () => {
  const page = await new Page('app', { multiple: true, uploads: true }).load([]);
  await page.pick('a');
  await page.finish();
  await page.rebind(await page.rebind(new FormControl([])));
  await page.finish();
  expect(page.work.sent.map(pictureName)).toEqual(['a']);
});

it('keeps picks through a moment of being disabled', async () => {
  const page = await new Page('draft', UPLOADS).load([]);
  await page.pick('a', 'b');
  page.configure({ disabled: true });
  await flush();
  page.configure({ disabled: false });
  await page.finish();
  expect(names(page)).toEqual(['a', 'b']);
});

it('drafts again after a clear() in mid-upload', async () => {
  const page = await new Page('draft', UPLOADS).load([]);
  await page.pick('a');
  await page.finish();
  await page.pick('b');
  await page.finish('prepare');
  await page.store.clear();
  await page.finish();
  const saved = page.control.value;
  await page.pick('c');
  await page.load(saved);
  await page.finish();
  expect(names(page)).toEqual(['a', 'b', 'c']);
});

it('renders an upload again in the next field, when its own went before it met a new ratio', async () => {
  const page = await new Page('field', { ...UPLOADS, ratios: [1] }).load([]);
  await page.pick('a');
  await page.finish();
  page.configure({ ratios: [2] });
  page.hide();
  await flush();
  page.show();
  await flush();
  expect(page.control.errors).toEqual({ preparing: true });
  await page.finish();
  expect([page.control.value, page.control.errors]).toEqual([
    [expect.stringMatching(/^\/files\/a\|2\|/)],
    null,
  ]);
});

it('keeps an upload that breaks a new rule invalid in the next field', async () => {
  const page = await new Page('field', UPLOADS).load([]);
  await page.pick('small');
  await page.finish();
  page.configure({ rules: { minWidth: 100 } });
  await page.finish();
  page.hide();
  page.show();
  await page.finish();
  expect([names(page), Object.keys(page.control.errors)]).toEqual([['small'], ['invalidPicture']]);
});
