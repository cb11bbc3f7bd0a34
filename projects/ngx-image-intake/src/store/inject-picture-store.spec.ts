import { Injector, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { injectPictureStore } from 'ngx-image-intake';
import { inspectImage } from 'ngx-image-intake/core';
import {
  IntakeImageFieldHarness,
  fakeDrafts,
  fakeTransport,
  provideImageIntakeTesting,
} from 'ngx-image-intake/testing';
import { EMPTY, of } from 'rxjs';
import { inBothKindsOfApp, mount, picture } from '../../testing/src/harnesses/mount.fixture';

const storedUrl = ({ url }) => url;
const atOnce = () => fakeTransport({ respond: ({ name }) => ({ url: `/${name}` }) });
const adapter = {
  read: ({ url }) => ({ source: url }),
  create: ({ response, data }) => ({ url: response.url, ...data }),
};
const storeWith = (options) => injectPictureStore({ ...options, injector: TestBed.inject(Injector) });
const until = async (isSo) => {
  while (!isSo()) await new Promise((resolve) => setTimeout(resolve));
};
const sizeOf = async (file) => inspectImage(file).then(({ width, height }) => [width, height]);

inBothKindsOfApp(() => {
  describe('a store without a field', () => {
    it('takes a pick to its URL, and fills and validates its control', async () => {
      const [control, transport] = [new FormControl(['/x']), fakeTransport()];
      const store = storeWith({ control, transport, storedUrl, multiple: true, rules: { maxFiles: 2 } });
      const [key] = store.add(picture('a.png'));
      expect(store.add([picture('b.png')])).toEqual([]);
      await until(() => transport.uploads.length);
      transport.uploads[0].progress(0.5);
      expect(store.pictures()[1]).toMatchObject({
        key,
        status: 'uploading',
        progress: expect.closeTo(0.5, 1),
      });
      expect([control.errors, store.refusals()[0].file.name]).toEqual([{ uploading: true }, 'b.png']);
      await transport.uploads[0].fail(413);
      expect([store.pictures()[1].error.status, store.errors()]).toEqual([413, { uploadFailed: true }]);
      store.retry(key);
      await until(() => transport.uploads[1]);
      await transport.uploads[1].succeed({ url: '/a' });
      store.move(key, 0);
      expect([control.value, store.value(), control.valid]).toEqual([['/a', '/x'], ['/a', '/x'], true]);
    });

    it('fills and validates a field of a signal form', async () => {
      const claim = TestBed.runInInjectionContext(() => form(signal({ photo: null })));
      const store = storeWith({ control: claim.photo, transport: atOnce(), storedUrl });
      store.add(picture());
      expect(claim.photo().errors()).toMatchObject([{ kind: 'preparing' }]);
      await store.whenIdle();
      expect([claim().value(), claim().valid()]).toEqual([{ photo: '/a.png' }, true]);
    });

    it('follows its signals, which may be required inputs, and takes an edit', async () => {
      const given = signal(0);
      const aspectRatio = computed(() => {
        if (!given()) throw new Error('The input is required, and has no value yet.');
        return given();
      });
      const store = storeWith({ aspectRatio });
      given.set(1);
      const [key] = store.add(picture());
      await store.whenIdle();
      expect(await sizeOf(store.value())).toEqual([600, 600]);
      given.set(2);
      TestBed.tick();
      await until(() => !store.busy());
      expect(await sizeOf(store.value())).toEqual([800, 400]);
      store.setEdit(key, { crop: { x: 0, y: 0, width: 200, height: 100 } });
      await store.whenIdle();
      expect(await sizeOf(store.value())).toEqual([200, 100]);
    });

    it('tells of an abandoned upload, with the key that it was sent with', async () => {
      const [transport, heard] = [fakeTransport(), []];
      const store = storeWith({ transport });
      store.uploadAbandoned.subscribe((upload) => heard.push(upload));
      const [key] = store.add(picture());
      await until(() => transport.uploads.length);
      store.remove(key);
      const [{ file, idempotencyKey }] = transport.uploads;
      expect(heard).toEqual([{ file, idempotencyKey, response: undefined }]);
    });

    it('makes a preview when it is asked for, and releases it', async () => {
      const urls = new Set();
      URL.createObjectURL = () => (urls.add(`blob:${urls.size}`), `blob:${urls.size - 1}`);
      URL.revokeObjectURL = (url) => void urls.delete(url);
      const store = storeWith({ multiple: true, loadStored: () => of(picture()) });
      store.markSaved(['/x']);
      const [key] = store.add(picture());
      await store.whenIdle();
      expect(urls.size).toBe(0);
      await until(() => store.pictures().every(({ preview }) => preview));
      store.remove(key);
      expect([...urls]).toEqual([store.pictures()[0].preview]);
      store.destroy();
      await until(() => !urls.size);
    });

    it('goes with its pictures to a control that takes the place of its own', async () => {
      const [group, transport] = [new FormGroup({ photo: new FormControl(null) }), fakeTransport()];
      storeWith({ control: group.controls.photo, transport, storedUrl }).add(picture());
      await until(() => transport.uploads.length);
      group.setControl('photo', new FormControl(group.value.photo));
      expect(group.valid).toBe(false);
      await transport.uploads[0].succeed({ url: '/a' });
      expect([group.value, group.valid]).toEqual([{ photo: '/a' }, true]);
    });
  });

  describe('transforms', () => {
    it('replace the file, so that only the new one is sent, and attach data', async () => {
      const [transport, contexts] = [atOnce(), []];
      const transforms = [
        async () => ({ file: picture('hidden.png', 300), data: { plate: 'hidden' } }),
        (_, { info, data }) => (contexts.push([info.width, data]), of({ data: { date: new Date(0) } })),
      ];
      const store = storeWith({ transport, adapter, transforms, renditions: { original: 'original' } });
      store.add(picture('a.png'));
      await store.whenIdle();
      expect(store.value()).toEqual({
        url: '/hidden.png',
        plate: 'hidden',
        date: '1970-01-01T00:00:00.000Z',
      });
      expect(await Promise.all(transport.uploads.map(({ file }) => sizeOf(file)))).toEqual([
        [300, 600],
        [300, 600],
      ]);
      expect(contexts).toEqual([[300, { plate: 'hidden' }]]);
    });

    it.each([
      ['throws', () => Promise.reject(new Error('No model.'))],
      ['ends without an answer', () => EMPTY],
      ['gives no picture', () => ({ file: new Blob(['text']) })],
      ['gives a URL', () => ({ file: '/hidden.png' })],
    ])('keep the pick, and send nothing, if one %s', async (_, fault) => {
      const transport = atOnce();
      const store = storeWith({
        transport,
        storedUrl,
        transforms: [jest.fn().mockImplementationOnce(fault)],
      });
      store.add(picture());
      await store.whenIdle();
      expect([store.pictures()[0].status, transport.uploads]).toEqual(['failed', []]);
      store.retry();
      await store.whenIdle();
      expect(store.value()).toBe('/a.png');
    });

    it('may wait for the user with one picture at a time, while the others keep their places', async () => {
      const asked = [];
      const ask = (file) => new Promise((answer) => asked.push({ name: file.name, answer }));
      const transforms = [
        (file, { inTurn }) => (file.name === 'plain.png' ? undefined : inTurn(() => ask(file))),
      ];
      const store = storeWith({ multiple: true, transforms });
      store.add(['a', 'b', 'c', 'd', 'plain'].map((name) => picture(`${name}.png`)));
      await until(() => store.value().length);
      for (const [at, answer] of [undefined, null, undefined, null].entries()) {
        await until(() => asked[at]);
        expect(asked).toHaveLength(at + 1);
        asked[at].answer(answer);
      }
      await store.whenIdle();
      expect([store.value().map(({ name }) => name), store.refusals()]).toEqual([
        ['a.png', 'c.png', 'plain.png'],
        [],
      ]);
    });
  });

  describe('with a field', () => {
    it('gives its options to the field of its control, whose inputs count over them', async () => {
      const control = new FormControl([]);
      storeWith({ control, multiple: true, aspectRatio: 1, output: { width: 100 } });
      const template = '<intake-image-field [formControl]="control" aspectRatio="2" />';
      const { harness } = await mount(IntakeImageFieldHarness, template, { control });
      await harness.pickFiles(picture(), picture());
      expect(await Promise.all(control.value.map(sizeOf))).toEqual([
        [100, 50],
        [100, 50],
      ]);
    });

    it('lets an upload go on when rows that are tracked by index move up', async () => {
      const [rows, transport] = [signal([new FormControl(null), new FormControl(null)]), fakeTransport()];
      const { loader, settle } = await mount(
        IntakeImageFieldHarness,
        `@for (row of rows(); track $index) {
          <intake-image-field [formControl]="row" [transport]="transport" [storedUrl]="storedUrl" />
        }`,
        { rows, transport, storedUrl },
      );
      await (await loader.getAllHarnesses(IntakeImageFieldHarness))[1].pickFiles(picture());
      rows.update(([, second]) => [second]);
      await settle();
      await transport.uploads[0].succeed({ url: '/a' });
      expect([rows()[0].value, rows()[0].valid, transport.uploads.length]).toEqual(['/a', true, 1]);
    });

    it.each(['[formControl]="control"', '[(ngModel)]="model"'])(
      'edits the new picture, not the cached one, after an upload to the same URL: %s',
      async (binding) => {
        const transport = fakeTransport({ respond: () => ({ url: '/me' }) });
        const state = { control: new FormControl('/me'), model: signal('/me'), shown: signal(true) };
        const { harness, loader, settle } = await mount(
          IntakeImageFieldHarness,
          `@if (shown()) { <intake-image-field ${binding} [transport]="transport" [storedUrl]="storedUrl" [loadStored]="load" /> }`,
          { ...state, transport, storedUrl, load: () => of(picture('old.png', 700)) },
        );
        await harness.pickFiles(picture('new.png', 900));
        for (const shown of [false, true]) {
          state.shown.set(shown);
          await settle();
        }
        const again = await loader.getHarness(IntakeImageFieldHarness);
        await (await again.openEditor()).pressKey('r');
        await again.confirmEditor();
        expect(await sizeOf(transport.uploads[1].file)).toEqual([600, 900]);
      },
    );
  });
});

describe('a reload', () => {
  function reloads() {
    const drafts = fakeDrafts();
    const reload = () => {
      TestBed.resetTestingModule();
      TestBed.configureTestingModule({ providers: [provideImageIntakeTesting(), drafts.provider] });
    };
    reload();
    return reload;
  }

  it('brings a draft back with no field, with its data, and runs no transform again', async () => {
    const [reload, transform] = [reloads(), jest.fn(() => ({ data: { takenAt: '2020' } }))];
    const options = { draft: 'chat', multiple: true, adapter, transforms: [transform] };
    const stuck = fakeTransport();
    storeWith({ ...options, transport: stuck }).add(picture());
    await until(() => stuck.uploads.length);
    reload();
    const store = storeWith({ ...options, transport: atOnce() });
    await store.whenIdle();
    expect([store.value(), transform.mock.calls.length]).toEqual([[{ url: '/a.png', takenAt: '2020' }], 1]);
  });

  it("waits for the field, if the store lacks the field's transforms", async () => {
    const [reload, options] = [reloads(), { draft: 'claim', transport: atOnce() }];
    const template = '<intake-image-field [store]="store" [transforms]="transforms" />';
    const transforms = [() => new Promise(() => undefined)];
    const { harness } = await mount(IntakeImageFieldHarness, template, {
      store: storeWith(options),
      transforms,
    });
    await harness.pickFiles(picture());
    reload();
    const store = storeWith(options);
    await store.whenIdle();
    expect([store.draftStatus(), options.transport.uploads]).toEqual(['waiting', []]);
  });

  it('lets the field offer a draft of a record that has changed', async () => {
    const reload = reloads();
    const visit = async (value) => {
      const control = new FormControl(value);
      storeWith({ control, draft: 'claim', multiple: true, transport: atOnce(), storedUrl });
      const template = '<intake-image-field [formControl]="control" />';
      return { control, ...(await mount(IntakeImageFieldHarness, template, { control })) };
    };
    await (await visit([])).harness.pickFiles(picture());
    reload();
    const { harness, control } = await visit(['/theirs']);
    expect(await harness.getDraftOffer()).toBe('Unsaved pictures from earlier: 1');
    await harness.restoreDraft();
    expect([control.value, await harness.getDraftOffer()]).toEqual([['/theirs', '/a.png'], null]);
  });
});
