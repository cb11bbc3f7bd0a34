import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { EMPTY, of } from 'rxjs';
import { inBothKindsOfApp, picture } from '../../testing/src/harnesses/mount.fixture';
import { UPLOADS, adapter, wizard } from './wizard.fixture';

const GALLERY = 'multiple [formControl]="control"';
const RECORDS = `${GALLERY} [adapter]="adapter" [transport]="to" [loadStored]="load"`;
const throughJson = (value) => JSON.parse(JSON.stringify(value));

async function turn(harness) {
  await (await harness.openEditor()).pressKey('r');
  await harness.confirmEditor();
}

/** Writes every value back at once, as a form that is joined to an app's state does. Counts the writes. */
function echo(control, copy) {
  const writes = jest.fn((value) => {
    if (writes.mock.calls.length < 50) control.setValue(copy(value), { emitEvent: false });
  });
  control.valueChanges.subscribe(writes);
  return writes;
}

inBothKindsOfApp(() => {
  describe('an autosave', () => {
    it.each([
      [`${GALLERY} ${UPLOADS}`, (url) => url],
      [RECORDS, (url) => ({ url })],
    ])('may go through JSON in mid-upload: %s', async (attributes, stored) => {
      const { harness, control, to } = await wizard([attributes], {
        control: new FormControl([stored('/old')]),
      });
      const writes = echo(control, throughJson);
      await harness.pickFiles(picture('a.png'), picture('b.png'));
      await to.uploads[1].succeed({ url: '/b' });
      expect(control.errors).toEqual({ uploading: true });
      await to.uploads[0].succeed({ url: '/a' });
      expect([control.value, control.valid]).toEqual([['/old', '/a', '/b'].map(stored), true]);
      expect([to.uploads.length, writes.mock.calls.length]).toEqual([2, 4]);
    });

    it('may bring that JSON back after the URL has come', async () => {
      const { harness, control, to, settle } = await wizard([`${GALLERY} ${UPLOADS}`]);
      await harness.pickFiles(picture());
      const saved = throughJson(control.value);
      await to.uploads[0].succeed({ url: '/a' });
      control.setValue(saved);
      await settle();
      expect([control.value, control.valid]).toEqual([['/a'], true]);
    });

    it('may clone each file', async () => {
      const { harness, control, to } = await wizard([`${GALLERY} [transport]="to"`]);
      const clone = (file) => new File([file], file.name, { lastModified: file.lastModified });
      const writes = echo(control, (files) => files.map(clone));
      await harness.pickFiles(picture());
      await to.uploads[0].succeed({});
      expect([control.valid, to.uploads.length, writes.mock.calls.length]).toEqual([true, 1, 1]);
    });
  });

  describe('a record that cannot be shown', () => {
    it('keeps its place while it has no URL', async () => {
      const [ready, pending] = [
        { id: 1, url: '/1' },
        { id: 2, url: null },
      ];
      const { harness, control } = await wizard([RECORDS], { control: new FormControl([ready, pending]) });
      await harness.move(0, 1);
      expect(control.value).toEqual([pending, ready]);
      await harness.remove(0);
      expect(control.value).toEqual([ready]);
    });

    it('is read when the adapter comes', async () => {
      const late = signal(null);
      const { harness, control, to } = await wizard([`${GALLERY} [adapter]="late()" [transport]="to"`], {
        control: new FormControl([{ id: 1, url: '/1' }]),
        late,
      });
      late.set(adapter);
      expect([(await harness.getPictures()).length, control.dirty]).toEqual([1, false]);
      await harness.pickFiles(picture());
      await to.uploads[0].succeed({ url: '/a' });
      expect(control.value).toEqual([{ id: 1, url: '/1' }, { url: '/a' }]);
    });
  });

  describe('an edited picture', () => {
    const saved = { id: 7, url: '/7' };

    it.each([
      ['/new', [{ picture: saved, reason: 'edited', response: undefined }]],
      ['/7', []],
    ])('is reported for clean-up only if its URL has changed: %s', async (url, reported) => {
      const { harness, to, gone } = await wizard([RECORDS], { control: new FormControl([saved]) });
      await turn(harness);
      await turn(harness);
      expect(gone).toEqual([]);
      await to.uploads[1].succeed({ url });
      expect(gone).toEqual(reported);
    });

    it('is removed as the record that the server has, while the edit is unsent', async () => {
      const ask = jest.fn(() => true);
      const { harness, to, gone } = await wizard([`${RECORDS} [beforeRemove]="ask"`], {
        control: new FormControl([saved]),
        ask,
      });
      await turn(harness);
      await to.uploads[0].fail();
      await harness.remove();
      expect([ask.mock.calls, gone]).toEqual([[[saved]], [{ picture: saved, reason: 'removed' }]]);
    });

    it('is reported by the next field, if that one sends the edit', async () => {
      const { harness, to, gone, goTo } = await wizard([RECORDS], { control: new FormControl([saved]) });
      await turn(harness);
      await goTo(1);
      await goTo(0);
      await to.uploads[1].succeed({ url: '/new' });
      expect(gone).toEqual([{ picture: saved, reason: 'edited' }]);
    });
  });

  it('holds a pick back whose check ends without an answer, as behind an interceptor', async () => {
    const check = jest.fn().mockReturnValueOnce(EMPTY).mockReturnValue(of(null));
    const { harness, control, store, settle } = await wizard(
      [`${GALLERY} [store]="store" [checks]="checks"`],
      { checks: [check] },
    );
    await harness.pickFiles(picture());
    expect([control.valid, await harness.getMessages()]).toEqual([
      false,
      [expect.stringContaining('could not be checked')],
    ]);
    store.retry();
    await settle();
    expect([control.valid, control.value.length]).toEqual([true, 1]);
  });
});
