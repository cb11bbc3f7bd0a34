import { EnvironmentInjector, createEnvironmentInjector, runInInjectionContext, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { injectPictureStore } from 'ngx-image-intake';
import { inspectImage } from 'ngx-image-intake/core';
import { IntakeImageFieldHarness, fakeTransport } from 'ngx-image-intake/testing';
import { appStore, inBothKindsOfApp, mount, picture } from '../../testing/src/harnesses/mount.fixture';

const UPLOADS = '[transport]="transport()" [storedUrl]="urlOf"';

/** A field in a step that can be left. `to` is its transport. */
async function step(attributes, more = {}) {
  const to = fakeTransport();
  const state = {
    control: new FormControl(null),
    shown: signal(true),
    ratio: signal(1),
    rules: signal({}),
    transport: signal(to),
    urlOf: ({ url }) => url,
    ...more,
  };
  const field = `<intake-image-field [aspectRatio]="ratio()" [rules]="rules()" ${attributes} />`;
  const template = `<div [formGroup]="group?.() ?? noGroup">@if (shown()) { ${field} }</div>`;
  const { fixture, loader, harness, settle } = await mount(IntakeImageFieldHarness, template, {
    ...state,
    noGroup: new FormGroup({}),
  });
  const show = async (shown) => {
    state.shown.set(shown);
    await settle();
    return shown ? loader.getHarness(IntakeImageFieldHarness) : undefined;
  };
  return { ...state, to, harness, fixture, settle, show };
}

const sizeOf = async (file) => inspectImage(file).then(({ width, height }) => [width, height]);

inBothKindsOfApp(() => {
  describe('a step that is left in mid-upload', () => {
    it('is invalid until a field takes the control again and sends the file', async () => {
      const { harness, control, to, show } = await step(`[formControl]="control" ${UPLOADS}`);
      await harness.pickFiles(picture());
      await show(false);
      expect([to.uploads[0].aborted, control.errors]).toEqual([true, { uploadFailed: true }]);
      control.updateValueAndValidity();
      expect(control.valid).toBe(false);
      await show(true);
      expect(control.errors).toEqual({ uploading: true });
      await to.uploads[1].succeed({ url: '/a' });
      expect([control.value, control.valid]).toEqual(['/a', true]);
    });

    it('is valid with a new value', async () => {
      const { harness, control, show } = await step(`[formControl]="control" ${UPLOADS}`);
      await harness.pickFiles(picture());
      await show(false);
      control.setValue('/other', { emitEvent: false });
      expect(control.valid).toBe(true);
    });

    it('goes on with a store, which fills the control and sets its errors', async () => {
      const [store, heard] = [appStore(), []];
      const { harness, control, to, show } = await step(
        `multiple [formControl]="control" [store]="store" ${UPLOADS} (uploaded)="heard.push($event.response)"`,
        { store, heard },
      );
      await harness.pickFiles(picture('a.png'), picture('b.png'));
      await show(false);
      to.uploads[1].progress(0.5);
      expect([control.errors, store.progress(), store.busy()]).toEqual([
        { uploading: true },
        expect.closeTo(0.25, 2),
        true,
      ]);
      await to.uploads[1].succeed({ url: '/b' });
      await to.uploads[0].fail();
      expect([control.errors, store.busy(), store.unfinished()]).toEqual([
        { uploadFailed: true },
        false,
        true,
      ]);
      store.retry();
      await show(false);
      await to.uploads[2].succeed({ url: '/a' });
      expect([control.value, control.valid, store.unfinished()]).toEqual([['/a', '/b'], true, false]);
      expect(await (await show(true)).getPictures()).toMatchObject([{ upload: 'done' }, { upload: 'done' }]);
      expect([to.uploads.length, heard]).toEqual([3, [{ url: '/b' }, { url: '/a' }]]);
    });

    it('ends with the owner of its store', async () => {
      const owner = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
      const store = runInInjectionContext(owner, () => injectPictureStore());
      const { harness, control, to, show, settle } = await step(
        `[formControl]="control" [store]="store" ${UPLOADS}`,
        { store },
      );
      await harness.pickFiles(picture());
      await show(false);
      owner.destroy();
      await settle();
      expect([to.uploads[0].aborted, control.errors]).toEqual([true, { uploadFailed: true }]);
    });

    it('goes on with a store in a signal form', async () => {
      const profile = TestBed.runInInjectionContext(() => form(signal({ photo: null })));
      const { harness, to, show } = await step(`[formField]="profile.photo" [store]="store" ${UPLOADS}`, {
        profile,
        store: appStore(),
      });
      await harness.pickFiles(picture());
      await show(false);
      expect(profile.photo().errors()).toMatchObject([{ kind: 'uploading' }]);
      await to.uploads[0].succeed({ url: '/a' });
      expect([profile().value(), profile().valid()]).toEqual([{ photo: '/a' }, true]);

      await (await show(true)).pickFiles(picture());
      expect(profile.photo().errors()).toMatchObject([{ kind: 'uploading' }]);
      await show(false);
      profile().reset({ photo: null });
      await show(false);
      expect([to.uploads[1].aborted, profile().valid()]).toEqual([true, true]);
    });

    it('goes on with a store under ngModel, whose model follows when the field is back', async () => {
      const model = signal(null);
      const { harness, to, show } = await step(
        `[(ngModel)]="model" [ngModelOptions]="{ standalone: true }" [store]="store" ${UPLOADS}`,
        { model, store: appStore() },
      );
      await harness.pickFiles(picture());
      await show(false);
      await to.uploads[0].succeed({ url: '/a' });
      await show(true);
      expect([model(), to.uploads.length]).toEqual(['/a', 1]);
    });

    it('gives a control that updates on submit its value', async () => {
      const control = new FormControl(null, { updateOn: 'submit' });
      const { harness, show } = await step('[formControl]="control"', { control });
      await harness.pickFiles(picture());
      expect(control.value).toBeNull();
      await show(false);
      expect(control.value.name).toBe('a.png');
    });
  });

  it.each([
    ['setValidators', (control) => control.setValidators(Validators.required)],
    ['clearValidators', (control) => control.clearValidators()],
    ['a composed validator', (control) => control.setValidators([control.validator, Validators.required])],
  ])('keeps its errors after %s', async (_, change) => {
    const { harness, control, to } = await step(`[formControl]="control" ${UPLOADS}`);
    await harness.pickFiles(picture());
    change(control);
    control.updateValueAndValidity();
    expect(control.errors).toEqual({ uploading: true });
    await to.uploads[0].fail();
    expect(control.errors).toEqual({ uploadFailed: true });
    await harness.retryUpload();
    await to.uploads[1].succeed({ url: '/a' });
    expect(control.errors).toBeNull();
  });

  describe.each(['', '[store]="store"'])('master and detail %s', (store) => {
    it.each(['control', 'group', 'setControl'])(
      'leaves both controls right when the %s changes',
      async (swap) => {
        const [first, second] = [new FormControl(null), new FormControl('/second')];
        const [bound, group] = [signal(first), signal(new FormGroup({ photo: first }))];
        const binding = swap === 'control' ? '[formControl]="bound()"' : 'formControlName="photo"';
        const { harness, to, settle } = await step(`${binding} ${store} ${UPLOADS}`, {
          bound,
          group,
          store: appStore(),
        });
        await harness.pickFiles(picture());
        if (swap === 'control') bound.set(second);
        if (swap === 'group') group.set(new FormGroup({ photo: second }));
        if (swap === 'setControl') group().setControl('photo', second);
        await settle();
        await to.uploads[0].succeed({ url: '/late' });
        expect([to.uploads[0].aborted, first.value.name, first.errors]).toEqual([
          true,
          'a.png',
          { uploadFailed: true },
        ]);
        expect([second.value, second.errors, second.dirty, second.touched]).toEqual([
          '/second',
          null,
          false,
          false,
        ]);
        expect(await harness.getPictures()).toHaveLength(1);
        first.reset();
        expect([first.valid, second.value]).toEqual([true, '/second']);
      },
    );
  });

  it.each([[null], ['/old.png'], [[]], [['/old.png']]])(
    'ignores %j being written back while the editor is open',
    async (value) => {
      const control = new FormControl(value);
      const { harness } = await step(
        `editOnPick [formControl]="control" ${Array.isArray(value) ? 'multiple' : ''}`,
        { control },
      );
      await harness.pickFiles(picture());
      control.setValue(JSON.parse(JSON.stringify(control.value)));
      await harness.confirmEditor();
      expect([control.value].flat().at(-1).name).toBe('a.png');
    },
  );

  it('gives a control that updates on blur the URL for a file that it holds, without a blur', async () => {
    const control = new FormControl(null, { updateOn: 'blur' });
    const { harness, to, fixture } = await step(`[formControl]="control" ${UPLOADS}`, { control });
    await harness.pickFiles(picture());
    expect(control.value.name).toBe('a.png');
    fixture.nativeElement.querySelector('[data-action=remove]').focus();
    await to.uploads[0].succeed({ url: '/a' });
    expect([control.value, control.valid]).toEqual(['/a', true]);
  });

  it('takes a silent reset of an empty control as a reset', async () => {
    const { harness, control } = await step('editOnPick [formControl]="control"');
    await harness.pickFiles(picture());
    control.reset(null, { emitEvent: false });
    expect([await harness.getEditor(), control.errors]).toEqual([null, null]);
  });

  it('does not send a file again that a slow store writes back after its URL has come', async () => {
    const { harness, control, to, settle } = await step(`[formControl]="control" ${UPLOADS}`);
    await harness.pickFiles(picture());
    const file = control.value;
    await to.uploads[0].succeed({ url: '/a' });
    control.setValue(file);
    await settle();
    expect([control.value, to.uploads.length]).toEqual(['/a', 1]);
  });

  it('has the ratio of now after an editor that was open, and after a time of being disabled', async () => {
    const { harness, control, ratio, settle } = await step('editOnPick [formControl]="control"');
    await harness.pickFiles(picture());
    ratio.set(2);
    await harness.confirmEditor();
    const [width, height] = await sizeOf(control.value);
    expect(width / height).toBeCloseTo(2, 1);
    control.disable();
    ratio.set(1);
    await settle();
    control.enable();
    const [side, other] = await sizeOf(control.value);
    expect([side, control.valid]).toEqual([other, true]);
  });

  it.each([
    [{ minWidth: 900 }, 'at least 900', 'rule.minWidth'],
    [{ maxWidth: 700 }, 'at most 700', 'rule.maxWidth'],
    [{ accept: 'image/jpeg' }, 'must be one of', 'rule.accept'],
    [
      { custom: [() => ({ rule: 'own', limit: 0, actual: 0, message: 'Not today.' })] },
      'Not today.',
      undefined,
    ],
  ])('is invalid, and says why, while the rules are %j', async (tighter, message, key) => {
    const { harness, control, rules } = await step('[formControl]="control"');
    await harness.pickFiles(picture());
    const made = control.value;
    rules.set(tighter);
    expect(await harness.getMessages()).toEqual([expect.stringContaining(message)]);
    expect(control.errors).toEqual({
      invalidPicture: {
        index: 0,
        code: 'rules-violated',
        message: expect.any(String),
        key,
        params: key && expect.any(Object),
      },
    });
    rules.set({});
    expect([await harness.getMessages(), control.errors, control.value === made]).toEqual([[], null, true]);
  });

  it('is invalid when maxFiles tightens past its pictures', async () => {
    const { harness, control, rules } = await step('multiple [formControl]="control"');
    await harness.pickFiles(picture('a.png'), picture('b.png'));
    rules.set({ maxFiles: 1 });
    expect(await harness.getMessages()).toEqual(['Choose at most 1 file.']);
    expect(control.errors).toMatchObject({ maxFiles: { limit: 1, actual: 2 } });
  });

  it('retries with the transport of now, also after an answer without a URL', async () => {
    const { harness, control, to, transport } = await step(`[formControl]="control" ${UPLOADS}`);
    await harness.pickFiles(picture());
    await to.uploads[0].fail();
    const other = fakeTransport();
    transport.set(other);
    await harness.retryUpload();
    await other.uploads[0].succeed({});
    expect([control.errors, await harness.getMessages()]).toEqual([
      { uploadFailed: true },
      [expect.stringContaining('where the picture is')],
    ]);
    await harness.retryUpload();
    expect(other.uploads[1].idempotencyKey).not.toBe(other.uploads[0].idempotencyKey);
    await other.uploads[1].succeed({ url: '/a' });
    expect([control.value, to.uploads.length]).toEqual(['/a', 1]);
  });
});
