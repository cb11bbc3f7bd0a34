import { FormControl } from '@angular/forms';
import { inspectImage } from 'ngx-image-intake/core';
import { IntakeImageFieldHarness, fakeTransport } from 'ngx-image-intake/testing';
import { inBothKindsOfApp, mount, picture } from '../../testing/src/harnesses/mount.fixture';

async function field(attributes = '', value = null) {
  const state = { control: new FormControl(value), transport: fakeTransport(), urlOf: ({ url }) => url };
  const template = `<intake-image-field [formControl]="control" ${attributes} />`;
  return { ...state, ...(await mount(IntakeImageFieldHarness, template, state)) };
}

inBothKindsOfApp(() => {
  it('makes the value from a pick, and empties it on removal', async () => {
    const { harness, control } = await field('[aspectRatio]="1" [output]="{ width: 128 }"');
    await harness.pickFiles(picture('me.png'));
    expect(control.valid).toBe(true);
    expect(await inspectImage(control.value)).toMatchObject({ width: 128, height: 128 });
    expect(await harness.getPictures()).toEqual([{ name: 'me.png', upload: null }]);
    await harness.remove();
    expect([control.value, await harness.getPictures()]).toEqual([null, []]);
    await expect(harness.remove()).rejects.toThrow('no picture at index 0');
  });

  it('keeps the old picture when a new one is refused', async () => {
    const { harness, control } = await field('[rules]="{ minWidth: 400 }"', '/stored/old.jpg');
    await harness.dropFiles(picture('tiny.png', 20));
    expect(await harness.getMessages()).toEqual([
      'tiny.png This picture is 20 × 600. It must be at least 400 pixels wide. Choose another file.',
    ]);
    expect(control.value).toBe('/stored/old.jpg');
    expect(await harness.getPictures()).toEqual([{ name: 'old.jpg', upload: null }]);
  });

  it('fills and orders a gallery', async () => {
    const { harness, control } = await field('multiple');
    const names = () => control.value.map(({ name }) => name[0]).join('');
    await harness.dropFiles(...[...'abcdefg'].map((name) => picture(`${name}.png`)));
    expect(names()).toBe('abcdefg');
    await harness.move(0, 2);
    await harness.move(6, 5);
    await harness.remove(1);
    expect(names()).toBe('badegf');
  });

  it('keeps the app unstable until every picture is ready', async () => {
    const { fixture, control } = await field('multiple');
    fixture.debugElement.children[0].componentInstance.addFiles([...'abcdefg'].map((name) => picture(name)));
    await fixture.whenStable();
    expect([control.value?.length, control.errors]).toEqual([7, null]);
  });

  it('applies an edit on Done, and not on Cancel', async () => {
    const { harness, control } = await field();
    await harness.pickFiles(picture('me.png'));
    const before = control.value;
    await (await harness.openEditor()).pressKey('r');
    await harness.cancelEditor();
    expect(control.value).toBe(before);
    await (await harness.openEditor()).pressKey('r');
    await harness.confirmEditor();
    expect(await inspectImage(control.value)).toMatchObject({ width: 600, height: 800 });
    expect(await harness.getEditor()).toBeNull();
  });

  it('is invalid while the editor of a pick is open', async () => {
    const { harness, control } = await field('editOnPick');
    await harness.pickFiles(picture('me.png'));
    expect(await (await harness.getEditor()).isReady()).toBe(true);
    expect(control.errors).toEqual({ preparing: true });
    await harness.confirmEditor();
    expect([control.value.name, control.errors]).toEqual(['me.png', null]);
  });

  it('uploads through a failure and a cancel', async () => {
    const { harness, control, transport } = await field('[transport]="transport" [storedUrl]="urlOf"');
    const state = async () => [(await harness.getPictures())[0].upload, control.errors];
    await harness.pickFiles(picture('me.png'));
    expect(await state()).toEqual(['uploading', { uploading: true }]);
    await transport.uploads[0].fail(500);
    expect(await state()).toEqual(['failed', { uploadFailed: true }]);
    expect(await harness.getMessages()).toEqual([expect.stringContaining('500')]);
    await harness.retryUpload();
    await harness.cancelUpload();
    expect(transport.uploads[1].aborted).toBe(true);
    await harness.retryUpload();
    await transport.uploads[2].succeed({ url: '/stored/me.png' });
    expect(await state()).toEqual(['done', null]);
    expect(control.value).toBe('/stored/me.png');
  });

  it('offers nothing while disabled', async () => {
    const { harness, control } = await field('', '/stored/old.jpg');
    control.disable();
    expect(await harness.isDisabled()).toBe(true);
    await harness.dropFiles(picture('new.png'));
    await expect(harness.pickFiles(picture('new.png'))).rejects.toThrow('disabled');
    await expect(harness.remove()).rejects.toThrow('does not offer "remove"');
    expect(control.value).toBe('/stored/old.jpg');
  });
});
