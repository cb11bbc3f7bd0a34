import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, type SchemaFn } from '@angular/forms/signals';
import { imageRules } from 'ngx-image-intake/signal-forms';
import {
  IntakeFileInputHarness,
  IntakeImageFieldHarness,
  createTestImage,
  fakeTransport,
} from '../public-api';
import { inBothKindsOfApp, mount } from './mount.fixture';

const photo = createTestImage({ width: 300, height: 200 });
const kindsOf = (field) =>
  field()
    .errors()
    .map(({ kind }) => kind);

function profileForm(schema: SchemaFn<{ photo: File }> = () => undefined) {
  return form(signal({ photo: null }), schema, { injector: TestBed.inject(Injector) });
}

inBothKindsOfApp(() => {
  it("gives the rules as errors of the input's field", async () => {
    const profile = profileForm((path) => imageRules(path.photo, { minWidth: 400 }));
    const template = '<input type="file" [formField]="profile.photo">';
    const { harness } = await mount(IntakeFileInputHarness, template, { profile });
    await harness.pickFiles(photo);
    expect(profile.photo().value()).toBe(photo);
    expect(kindsOf(profile.photo)).toEqual(['minWidth']);
    await harness.pickFiles(createTestImage());
    expect(profile().valid()).toBe(true);
  });

  it('is invalid while the input reads', async () => {
    const profile = profileForm();
    const seen = [];
    const state = { profile, note: () => seen.push(kindsOf(profile.photo)) };
    const template = '<input type="file" readAs="dataURL" [formField]="profile.photo" (change)="note()">';
    const { harness } = await mount(IntakeFileInputHarness, template, state);
    await harness.pickFiles(photo);
    expect(seen).toEqual([['reading']]);
    expect(profile().valid()).toBe(true);
  });

  it('is invalid while the field prepares and uploads, and while a field that is gone has left a file unsent', async () => {
    const state = { profile: profileForm(), transport: fakeTransport(), shown: signal(true) };
    const { profile, transport, shown } = state;
    const { harness, settle, loader } = await mount(
      IntakeImageFieldHarness,
      '@if (shown()) { <intake-image-field editOnPick [formField]="profile.photo" [transport]="transport" /> }',
      state,
    );
    await harness.pickFiles(photo);
    expect(kindsOf(profile.photo)).toEqual(['preparing']);
    await harness.confirmEditor();
    expect([kindsOf(profile.photo), profile().invalid()]).toEqual([['uploading'], true]);
    await transport.uploads[0].fail();
    expect(kindsOf(profile.photo)).toEqual(['uploadFailed']);
    await harness.retryUpload();
    await transport.uploads[1].succeed({});
    expect(await harness.getPictures()).toEqual([{ name: 'test.png', upload: 'done' }]);
    expect(profile().valid()).toBe(true);

    await harness.pickFiles(photo);
    shown.set(false);
    await settle();
    expect(profile().valid()).toBe(true);

    shown.set(true);
    const next = await loader.getHarness(IntakeImageFieldHarness);
    await next.confirmEditor();
    shown.set(false);
    await settle();
    expect(kindsOf(profile.photo)).toEqual(['uploadFailed']);
    profile.photo().value.set(null);
    expect(profile().valid()).toBe(true);
  });
});
