import { adapter, flush, pictureName } from '../fakes.fixture';
import { Page } from '../page.fixture';

const gallery = (settings = {}) =>
  new Page('draft', { multiple: true, uploads: true, storedUrl: ({ url }) => url, ...settings });
const names = (page) => page.control.value.map(pictureName);

/** A page with one picture on the server, one on its way and one not rendered yet. */
async function halfway(start = []) {
  const page = await gallery().load(start);
  await page.pick('a');
  await page.finish();
  await page.pick('b');
  await page.finish('prepare');
  await page.pick('c');
  return page;
}

it('brings pictures back, and sends only what the server lacks', async () => {
  const page = await halfway();
  expect(page.store.draftStatus()).toBe('saved');
  await page.load([]);
  expect([names(page), page.control.dirty]).toEqual([['a', 'b'], true]);
  expect(page.control.errors).toEqual({ preparing: true, uploading: true });
  await page.finish();
  expect([names(page), page.control.valid]).toEqual([['a', 'b', 'c'], true]);
  expect(page.work.sent.map(pictureName)).toEqual(['a', 'b', 'b', 'c']);
});

it('goes on under the same key when an answer was lost', async () => {
  const page = await halfway();
  page.work.first('upload').finish('lost');
  await flush();
  await page.load([]);
  await page.finish();
  expect([...page.work.stored.values()].map(pictureName)).toEqual(['a', 'b', 'c']);
});

it('is restored only over the value that it started from, also when that comes late', async () => {
  const page = await halfway(['/old/x']);
  await page.load(['/old/y']);
  expect([names(page), page.store.draftStatus(), page.store.unfinished()]).toEqual([
    ['y'],
    'other-value',
    false,
  ]);
  page.control.reset(['/old/x']);
  await flush();
  expect(names(page)).toEqual(['x', 'a', 'b']);
});

it('brings back the captions that the user typed, and keeps newer ones of the others', async () => {
  const records = (...captions) => captions.map((caption, at) => ({ url: `/old/${at}`, caption }));
  const page = await gallery({ adapter }).load(records('One', 'Two'));
  page.store.setCaption(page.state.pictures[0].id, 'Mine');
  await flush();
  const newer = records('One', 'Theirs');
  await page.load(newer);
  expect(page.control.value).toEqual(records('Mine', 'Theirs'));
  expect(page.control.value[1]).toBe(newer[1]);
});

describe('a stored picture that left the value', () => {
  const departures = (page) => page.notices.splice(0).flatMap(({ departure }) => departure ?? []);
  async function withoutX() {
    const page = await halfway(['/old/x']);
    page.store.remove(page.state.pictures[0].id);
    await flush();
    expect(departures(page)).toEqual([{ picture: '/old/x', reason: 'removed' }]);
    return page;
  }

  it('is reported again after each reload', async () => {
    const page = await withoutX();
    for (let time = 0; time < 2; time++) {
      await page.load(['/old/x']);
      await flush();
      expect(departures(page)).toEqual([{ picture: '/old/x', reason: 'removed' }]);
    }
  });

  it('is reported when its edit is sent, also after a reload', async () => {
    const page = await gallery().load(['/old/x']);
    page.store.openEditor(page.state.pictures[0].id);
    await page.finish('prepare', 'edit');
    await page.load(['/old/x']);
    expect(departures(page)).toEqual([]);
    await page.finish();
    expect(departures(page)).toEqual([{ picture: '/old/x', reason: 'edited' }]);
  });

  it('is not reported again once the app has put it back', async () => {
    const page = await withoutX();
    page.control.setValue([...page.control.value, '/old/x']);
    await flush();
    await page.load(['/old/x']);
    expect([names(page), departures(page)]).toEqual([['a', 'b', 'x'], []]);
  });
});

it('waits for a disabled control, and for the value that comes as it is enabled', async () => {
  const page = await halfway();
  await page.load([], { shown: false });
  page.settings.disabled = true;
  page.show();
  await flush();
  expect([names(page), page.store.draftStatus()]).toEqual([[], 'waiting']);
  page.configure({ disabled: false });
  page.control.reset([]);
  await flush();
  expect(names(page)).toEqual(['a', 'b']);
});

it('is not restored by a review step, which could not finish its pictures', async () => {
  const page = await halfway();
  await page.load([], { shown: false });
  page.review();
  await flush();
  expect([names(page), page.store.draftStatus()]).toEqual([[], 'waiting']);
  page.hide();
  page.show();
  await flush();
  expect(names(page)).toEqual(['a', 'b']);
});

it('counts as unfinished while it waits for its field', async () => {
  const page = await halfway();
  await page.load([], { shown: false });
  expect([page.store.draftStatus(), page.store.unfinished()]).toEqual(['waiting', true]);
  page.show();
  await flush();
  expect(names(page)).toEqual(['a', 'b']);
});

it.each([
  ['a reset', (page) => page.control.reset([])],
  ['clear()', (page) => page.store.clear()],
])('goes on %s, and does not come back as uploads end', async (_, end) => {
  const page = await halfway();
  await end(page);
  await page.finish();
  expect([page.storage.records.size, page.storage.files.size, page.store.draftStatus()]).toEqual([
    0,
    0,
    'empty',
  ]);
});

it('takes a reset to its own value as saved, and keeps only what that value cannot hold', async () => {
  const page = await halfway();
  page.control.reset(page.control.value);
  await page.finish();
  await page.load(page.control.value.slice(0, 1));
  expect(names(page)).toEqual(['a', 'b', 'c']);
  page.control.reset(page.control.value);
  await flush();
  expect([page.storage.records.size, page.storage.files.size, page.store.draftStatus()]).toEqual([
    0,
    0,
    'empty',
  ]);
});

it('leaves the value on clear()', async () => {
  const page = await halfway();
  await page.store.clear();
  await page.finish();
  expect(names(page)).toEqual(['a', 'b', 'c']);
});

it('is kept when its store is destroyed, and so is what the server has of an upload', async () => {
  const page = await halfway();
  page.store.destroy();
  await flush();
  expect(page.work.discarded).toEqual([]);
  await page.load([]);
  expect(page.store.pictures()).toHaveLength(3);
});

it.each([
  ['has expired', { expires: 1 }],
  ['comes from a later release', { version: 2 }],
])('is not restored if it %s', async (_, change) => {
  const page = await halfway();
  await page.storage.write('draft', { ...(await page.storage.read('draft')), ...change });
  await page.load([]);
  expect(page.store.pictures()).toEqual([]);
});

it('keeps what finds room in a full storage, and says so', async () => {
  const page = await gallery().load([]);
  page.storage.refuses = (file) => file?.name.startsWith('b');
  await page.pick('a', 'b');
  await page.finish();
  expect([names(page), page.control.valid, page.store.draftStatus()]).toEqual([
    ['a', 'b'],
    true,
    'unavailable',
  ]);
  await page.load([]);
  expect(names(page)).toEqual(['a', 'b']);
  expect(page.work.sent).toHaveLength(2);
});

it('leaves a working field where nothing can be stored', async () => {
  const page = await gallery().load([]);
  page.storage.refuses = () => true;
  await page.pick('a');
  await page.finish();
  expect([names(page), page.control.valid, page.store.draftStatus()]).toEqual([['a'], true, 'unavailable']);
});

// As users' browsers hold it. A later release may add to the format, but must pass this test unchanged.
it('opens a draft of version 1', async () => {
  const page = gallery({ adapter });
  const edit = { flipX: false, flipY: false, rotate: 90, crop: { x: 1, y: 2, width: 30, height: 40 } };
  const origin = (file) => ({
    original: { file },
    originalIsStored: false,
    edit,
    framedByUser: true,
    checked: true,
  });
  const making = { info: { width: 60, height: 40 }, recipe: '[{},[null],false,{},{}]', drawnWith: '' };
  const local = { kind: 'local', recordIsValue: false, cancelled: false, making };
  const sent = { name: '', file: '2', answer: { response: { url: '/files/a' } } };
  await page.storage.write('draft', {
    version: 1,
    expires: Number.MAX_SAFE_INTEGER,
    start: ['/old/x'],
    files: ['1', '2', '3', '4', '5'],
    pictures: [
      { kept: { ...local, origin: origin('1'), caption: 'First', parts: [sent] } },
      { kept: { kind: 'stored', url: '/old/x', caption: 'Typed', record: { url: '/old/x', stock: 1 } } },
      {
        kept: {
          ...local,
          origin: origin('3'),
          caption: '',
          parts: [{ name: '', file: '4', checkpoint: { key: 'k' } }],
        },
      },
      { wanted: { purpose: 'pick', origin: { ...origin('5'), checked: false }, ask: false } },
    ],
  });
  for (const [at, name] of [...'aabbc'].entries())
    page.storage.files.set(String(at + 1), new File(['bytes'], name));

  await page.load([{ url: '/old/x', stock: 2 }]);
  await page.finish();
  expect(page.control.value).toEqual([
    { url: '/files/a', caption: 'First' },
    { url: '/old/x', stock: 2, caption: 'Typed' },
    { url: '/files/b' },
    { url: expect.stringMatching(/^\/files\/c/) },
  ]);
  expect(page.store.pictures()[0].edit).toEqual(edit);
  expect([page.work.sent.map(pictureName), page.work.stored.get('k')]).toEqual([['b', 'c'], 'b']);
});
