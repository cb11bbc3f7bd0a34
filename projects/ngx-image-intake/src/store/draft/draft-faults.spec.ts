import { FormControl } from '@angular/forms';
import { adapter, flush, pictureName } from '../fakes.fixture';
import { Page, pass } from '../page.fixture';

const SETTINGS = { multiple: true, uploads: true, storedUrl: ({ url }) => url };
const gallery = (settings = {}, storage?) => new Page('draft', { ...SETTINGS, ...settings }, storage);
const names = (page) => page.control.value.map(pictureName);
const shown = (page) => page.store.pictures().map(({ name }) => pictureName(name));
const lost = (page) => page.store.refusals().map(({ file, error }) => [file?.name, error.key]);
const finished = (page) => page.control.value.filter((item) => !(item instanceof File));

/** Lets the first uploads end. */
async function upload(page, count) {
  await page.finish('prepare');
  for (let sent = 0; sent < count; sent++) page.work.first('upload').finish();
  await flush();
}

describe('a form that saves its finished records on each change', () => {
  async function sixPicked(owner: 'draft' | 'alone' = 'draft') {
    const page = await new Page(owner, { ...SETTINGS, adapter }).load([{ url: '/old/x' }]);
    await page.pick(...'abcdef');
    await upload(page, 2);
    const saved = finished(page);
    page.store.pictures().forEach(({ key }, at) => page.store.setCaption(key, `No. ${at}`));
    await flush();
    return { page, saved };
  }
  const ALL = [...'xabcdef'].map((name, at) => [name, `No. ${at}`]);
  const captioned = (page) => page.control.value.map((record) => [pictureName(record), record.caption]);

  it.each(['draft', 'alone'] as const)(
    'has all six after a reload, with a store of the kind %s',
    async (owner) => {
      const { page, saved } = await sixPicked(owner);
      await page.load(saved);
      await page.finish();
      expect([captioned(page), page.control.valid, page.work.stored.size]).toEqual([ALL, true, 6]);
    },
  );

  it.each(['setValue', 'reset'])('has them when the record comes late, by %s', async (write) => {
    const { page, saved } = await sixPicked();
    await page.load([]);
    page.control[write](saved);
    await page.finish();
    expect(captioned(page)).toEqual(ALL);
  });

  it('has them when the record comes with another control', async () => {
    const page = await gallery().load([]);
    await page.pick('a', 'b');
    await upload(page, 1);
    const saved = finished(page);
    await page.load([]);
    await page.rebind(new FormControl(saved));
    await page.finish();
    expect([names(page), page.control.valid]).toEqual([['a', 'b'], true]);
  });

  it('has a picture once whose URL reached the server, but not the draft', async () => {
    const page = await gallery().load([]);
    await page.pick('a');
    await page.finish('prepare');
    page.storage.hangsAfter = 0;
    await page.finish();
    page.close();
    page.storage.wake();
    await page.load(page.control.value);
    page.store.restoreDraft();
    await page.finish();
    expect(names(page)).toEqual(['a']);
  });
});

describe('a record that was changed elsewhere', () => {
  async function changedElsewhere() {
    const page = await gallery().load(['/old/x']);
    await page.pick('a', 'b');
    await upload(page, 1);
    return page.load(['/old/y']);
  }

  it('leaves the choice to the user, also after more changes and reloads', async () => {
    const page = await changedElsewhere();
    expect([names(page), page.store.draftStatus(), page.store.restorable()]).toEqual([
      ['y'],
      'other-value',
      2,
    ]);
    await page.pick('c');
    await page.load(['/old/y']);
    expect([shown(page), page.store.restorable()]).toEqual([['y', 'c'], 2]);
    page.store.restoreDraft();
    await page.finish();
    expect([names(page), page.store.restorable(), page.control.valid]).toEqual([
      ['y', 'c', 'a', 'b'],
      0,
      true,
    ]);
  });

  it('deletes a draft that the user discards', async () => {
    const page = await changedElsewhere();
    page.store.discardDraft();
    await flush();
    expect([page.store.draftStatus(), page.storage.records.size, page.storage.files.size]).toEqual([
      'empty',
      0,
      0,
    ]);
  });

  it('does not offer what the server had, and has deleted since', async () => {
    const page = await gallery().load([]);
    await page.pick('a', 'b');
    await upload(page, 1);
    page.store.markSaved(finished(page));
    await flush();
    await page.load([]);
    page.store.restoreDraft();
    expect(shown(page)).toEqual(['b']);
  });

  it('replaces the one picture of a single field, and reports the one that went', async () => {
    const page = await gallery({ multiple: false }).load('/old/x');
    await page.pick('a');
    await page.finish('prepare');
    await page.load('/old/y');
    page.store.restoreDraft();
    await page.finish();
    expect(pictureName(page.control.value)).toBe('a');
    expect(page.notices.flatMap(({ departure }) => departure?.picture ?? [])).toEqual(['/old/y']);
  });
});

describe('a reset', () => {
  async function restored() {
    const page = await gallery().load([]);
    await page.pick('a');
    await page.finish();
    return page;
  }

  it('deletes a draft that waits for its field', async () => {
    const page = await restored();
    await page.load([], { shown: false });
    page.review();
    await flush();
    page.control.reset();
    await flush();
    expect([page.store.draftStatus(), page.storage.records.size]).toEqual(['empty', 0]);
  });

  it('deletes a restored draft that the user has submitted', async () => {
    const page = await (await restored()).load([]);
    page.click();
    page.control.reset([]);
    await flush();
    expect([names(page), page.store.draftStatus()]).toEqual([[], 'empty']);
  });

  it('offers a restored draft, where it may as well be an empty record that has loaded', async () => {
    const page = await (await restored()).load([]);
    page.control.reset([]);
    await flush();
    expect([names(page), page.store.restorable()]).toEqual([[], 1]);
  });
});

describe('a storage in trouble', () => {
  it('renders pictures again, if it has room only for their originals', async () => {
    const page = await gallery().load([]);
    page.storage.room = 7;
    await page.pick(...'abcd');
    await page.finish('prepare');
    await page.pick(...'efg');
    await page.finish('prepare');
    await page.load([]);
    await page.finish();
    expect([names(page), lost(page)]).toEqual([[...'abcdefg'], []]);
  });

  it('keeps what was saved when a write fails', async () => {
    const page = await gallery().load([]);
    await page.pick('a');
    await page.finish();
    page.storage.refuses = () => true;
    await page.pick('b');
    expect(page.store.draftStatus()).toBe('unavailable');
    await page.load([]);
    expect(names(page)).toEqual(['a']);
  });

  it('brings back the files that were written before the page was killed, and names the rest once', async () => {
    const page = await gallery().load([]);
    page.storage.hangsAfter = 3;
    await page.pick(...'abcd');
    page.close();
    page.storage.wake();
    await page.load([]);
    expect([shown(page), lost(page)]).toEqual([
      ['a', 'b'],
      [
        ['c', 'error.notKept'],
        ['d', 'error.notKept'],
      ],
    ]);
    await page.load([]);
    expect([shown(page), lost(page)]).toEqual([['a', 'b'], []]);
  });

  it('has every pick of a batch before the first one is sent', async () => {
    const page = await gallery().load([]);
    page.storage.hangsAfter = 16;
    await page.pick(...Array.from({ length: 30 }, (_, at) => `picture${at}`));
    page.work.first('prepare').finish();
    await flush();
    expect(page.work.sent).toEqual([]);
    page.storage.wake();
    await flush();
    expect([page.work.sent.length, page.storage.files.size]).toEqual([1, 31]);
  });

  it('lets uploads go on while it does not answer, and keeps the pictures when it does', async () => {
    const page = gallery();
    page.storage.hangsAfter = 0;
    await page.load([]);
    await page.pick('a');
    await page.finish('prepare');
    await pass(5000);
    await page.finish();
    expect([page.control.valid, page.store.draftStatus(), page.injector.tasks.size]).toEqual([
      true,
      'unavailable',
      0,
    ]);
    page.storage.wake();
    await flush();
    await page.load([]);
    expect(names(page)).toEqual(['a']);
  });

  it('writes nothing back after all drafts were deleted, until the next change', async () => {
    const page = await gallery().load([]);
    await page.pick('a');
    page.storage.wipe();
    await page.finish();
    expect([names(page), page.storage.records.size, page.storage.files.size]).toEqual([['a'], 0, 0]);
    await page.pick('b');
    expect(page.store.draftStatus()).toBe('saved');
  });
});

describe('two tabs', () => {
  async function twoTabs() {
    const first = await gallery().load([]);
    await first.pick('a');
    const second = await gallery({}, first.storage).load([]);
    await pass(1000);
    expect([shown(second), second.store.draftStatus()]).toEqual([[], 'other-tab']);
    return [first, second];
  }

  it('each get their own pictures back', async () => {
    const [first, second] = await twoTabs();
    await second.pick('b');
    await second.load([]);
    await pass(1000);
    await first.load([]);
    await pass(6000);
    expect([shown(first), shown(second)]).toEqual([['a'], ['b']]);
  });

  it.each([0, 4000])('leave the draft to the one that stays, %i ms later', async (time) => {
    const [first, second] = await twoTabs();
    first.close();
    await pass(time);
    await second.pick('b');
    await second.load([]);
    expect([shown(second).sort(), second.store.draftStatus(), second.storage.records.size]).toEqual([
      ['a', 'b'],
      'saved',
      1,
    ]);
  });

  it('let the one that stays clear it', async () => {
    const [first, second] = await twoTabs();
    first.close();
    await second.pick('b');
    await second.store.clear();
    expect([second.storage.records.size, second.storage.files.size]).toEqual([0, 0]);
  });

  it('let a page in the back/forward cache give the draft up, and take it again', async () => {
    const first = await gallery().load([]);
    await first.pick('a');
    first.injector.window.dispatchEvent(new Event('pagehide'));
    const next = await gallery({}, first.storage).load([]);
    await next.pick('b');
    expect([shown(next), next.store.draftStatus()]).toEqual([['a', 'b'], 'saved']);
    next.close();
    first.injector.window.dispatchEvent(new Event('pageshow'));
    await flush();
    first.store.restoreDraft();
    await flush();
    await first.load([]);
    expect(shown(first)).toEqual(['a', 'b']);
  });
});

describe('a name that changes', () => {
  const rename = async (page, name) => {
    page.draftName.set(name);
    page.store.update();
    await flush();
  };

  it.each([false, true])(
    'leaves each record its own pictures, also where the storage fails: %s',
    async (fails) => {
      const page = await new Page('alone', SETTINGS).load([]);
      page.storage.refuses = () => fails;
      await page.pick('a');
      await page.finish('prepare');
      await rename(page, 'other');
      expect([names(page), page.work.discarded]).toEqual([[], []]);
      await page.pick('b');
      await rename(page, 'draft');
      await page.finish();
      expect([names(page), page.work.stored.size]).toEqual([['a'], 1]);
    },
  );

  it("does not take the loading of the next record for the end of this one's draft", async () => {
    const page = await new Page('alone', SETTINGS).load([]);
    await page.pick('a');
    page.control.reset(['/old/y']);
    page.draftName.set('other');
    await flush();
    await rename(page, 'other');
    expect(names(page)).toEqual(['y']);
    page.control.reset([]);
    await rename(page, 'draft');
    expect(shown(page)).toEqual(['a']);
  });

  it('keeps the pictures of a store that gets its first name', async () => {
    const page = new Page('alone', SETTINGS);
    page.draftName.set(null);
    await page.load([]);
    await page.pick('a');
    await rename(page, 'draft');
    await page.load([]);
    expect(shown(page)).toEqual(['a']);
  });
});
