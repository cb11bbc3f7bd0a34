import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { injectPictureStore, refuseDuplicates } from 'ngx-image-intake';
import { blobToArrayBuffer } from 'ngx-image-intake/core';
import {
  IntakeImageFieldHarness,
  fakeDrafts,
  fakeTransport,
  provideImageIntakeTesting,
} from 'ngx-image-intake/testing';
import { inBothKindsOfApp, mount, picture } from '../../testing/src/harnesses/mount.fixture';

const PDF = '%PDF-1.7\n/Author (Kept)\n';
const file = (name, bytes = PDF, type = '') => new File([bytes], name, { type });
const textOf = async (blob) => String.fromCharCode(...new Uint8Array(await blobToArrayBuffer(blob)));

async function gallery(options, value = []) {
  const control = new FormControl(value);
  const store = TestBed.runInInjectionContext(() =>
    injectPictureStore({ multiple: true, documents: 'application/pdf', ...options }),
  );
  const template = '<intake-image-field [formControl]="control" [store]="store" />';
  return { control, store, ...(await mount(IntakeImageFieldHarness, template, { control, store })) };
}

inBothKindsOfApp(() => {
  it('takes a document unchanged, whatever the settings about pixels', async () => {
    const settings = { rules: { minWidth: 400, accept: 'image/png' }, aspectRatio: 1, output: { width: 64 } };
    const { harness, control, store, settle } = await gallery(settings);
    await harness.pickFiles(file('bill.png'), picture('scan.pdf'));
    expect(control.valid).toBe(true);
    expect(control.value.map(({ name, type }) => `${name} ${type}`)).toEqual([
      'bill.pdf application/pdf',
      'scan.png image/png',
    ]);
    const [bill] = store.pictures();
    expect(bill).toMatchObject({ kind: 'document', bytes: PDF.length, preview: null });
    await expect(harness.openEditor(0)).rejects.toThrow('does not offer "edit"');
    store.openEditor(bill.key);
    store.setEdit(bill.key, { rotate: 90 });
    await settle();
    await harness.move(0, 1);
    expect([control.valid, await textOf(control.value[1])]).toEqual([true, PDF]);
  });

  it('holds documents to the limits, and judges known types by their bytes', async () => {
    const rules = { maxBytes: 100, maxFiles: 2 };
    const { harness, control } = await gallery({
      documents: '.pdf,text/csv',
      rules,
      checks: [refuseDuplicates],
    });
    await harness.pickFiles(file('page.pdf', '<html>', 'application/pdf'), file('large.pdf', PDF.repeat(9)));
    await harness.pickFiles(file('a.pdf'), file('again.pdf'), file('b.csv', 'a,b'), file('c.csv', 'c'));
    expect(control.value.map(({ name }) => name)).toEqual(['a.pdf', 'b.csv']);
    expect(await harness.getMessages()).toEqual([
      'page.pdf The file must be a picture or PDF or CSV. Choose another file.',
      'large.pdf This file is 216 bytes. It must be at most 100 bytes. Choose another file.',
      'again.pdf This picture is here already.',
      'c.csv Choose at most 2 files.',
    ]);
    await harness.dismissRefusals();
    expect(await harness.getMessages()).toEqual([]);
  });

  it('knows a stored document by its type, its name or its URL', async () => {
    const adapter = { read: (record) => ({ source: record.url, ...record }), create: () => ({}) };
    const { store } = await gallery({ adapter }, [
      { url: '/files/1', mimeType: 'application/pdf', bytes: 5 },
      { url: '/files/2', name: 'Bill.PDF' },
      { url: '/files/3.pdf?v=1' },
      { url: '/files/4.pdf', mimeType: 'image/png' },
      { url: '/files/5' },
    ]);
    expect(store.pictures().map(({ kind }) => kind)).toEqual([
      ...Array(3).fill('document'),
      ...Array(2).fill('picture'),
    ]);
  });

  it('gives the app the sentence that the gallery shows', async () => {
    const transport = fakeTransport();
    const { harness, store, settle } = await gallery({ transport }, ['/stored/old.jpg']);
    const said = async () => [store.summary(), await harness.getSummary()];
    expect(await said()).toEqual(['', '']);
    await harness.pickFiles(picture(), file('a.pdf'));
    expect(await said()).toEqual(Array(2).fill('0 of 2 uploaded'));
    await harness.cancelUpload(2);
    expect(await said()).toEqual(Array(2).fill('0 of 2 uploaded · 1 failed'));
    await harness.retryAll();
    window.dispatchEvent(new Event('offline'));
    await settle();
    expect(await said()).toEqual(
      Array(2).fill('You are offline. Uploads will go on when you are back online.'),
    );
  });

  it('names every side that is too small for the shape', async () => {
    const { harness } = await gallery({ rules: { minWidth: 900 }, aspectRatio: 1 });
    await harness.pickFiles(picture());
    expect((await harness.getMessages())[0]).toContain(
      '900 pixels wide. It must be at least 900 pixels high.',
    );
  });
});

it('brings a document back from a draft, with its caption', async () => {
  const drafts = fakeDrafts();
  const load = async () => {
    TestBed.resetTestingModule();
    TestBed.configureTestingModule({ providers: [provideImageIntakeTesting(), drafts.provider] });
    const store = TestBed.runInInjectionContext(() =>
      injectPictureStore({ draft: 'claim', multiple: true, documents: '.pdf' }),
    );
    await store.whenIdle();
    return store;
  };
  const first = await load();
  first.setCaption(first.add(file('bill.pdf'))[0], 'March');
  await first.whenIdle();
  while (first.draftStatus() !== 'saved') await new Promise((resolve) => setTimeout(resolve));
  const [bill] = (await load()).pictures();
  expect(bill).toMatchObject({ kind: 'document', name: 'bill.pdf', caption: 'March', status: 'ready' });
  expect(await textOf(bill.value)).toBe(PDF);
});
