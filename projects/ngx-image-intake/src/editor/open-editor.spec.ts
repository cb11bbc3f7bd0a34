import { IntakeImageCropperHarness, createTestImage } from 'ngx-image-intake/testing';
import { signal } from '@angular/core';
import { makePlace } from '../modal/place.fixture';
import { openEditor } from './open-editor';

async function open() {
  const { fixture, loader, place } = makePlace();
  const controller = new AbortController();
  const ratios = signal([1]);
  const request = {
    source: createTestImage({ width: 800, height: 600 }),
    rules: {},
    output: {},
    get ratios() {
      return ratios();
    },
    mode: 'frame',
    shape: 'rectangle',
  } as const;
  const result = openEditor(request, place, controller.signal);
  const cropper = await loader.getHarness(IntakeImageCropperHarness);
  expect(await cropper.isReady()).toBe(true);
  return { fixture, host: fixture.nativeElement, controller, cropper, ratios, result };
}

it("fits the user's frame to settings that change while it is open", async () => {
  const { host, cropper, ratios, result } = await open();
  await cropper.clickButton('Flip vertically');
  ratios.set([2]);
  await cropper.isReady();
  host.querySelector('[data-action=done]').click();
  expect(await result).toMatchObject({ flipY: true, crop: { width: 800, height: 400 } });
});

it('gives the edit on Done, and returns the focus', async () => {
  const { host, cropper, result } = await open();
  await cropper.pressKey('r');
  host.querySelector('[data-action=done]').click();
  expect(await result).toMatchObject({ rotate: 90, crop: { width: 600, height: 600 } });
  expect(host.querySelector('dialog')).toBeNull();
  expect(document.activeElement.textContent).toBe('Open');
});

it.each([
  ['Cancel', ({ host }) => host.querySelector('[data-action=cancel]').click()],
  ['Escape', () => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }))],
  ['an abort', ({ controller }) => controller.abort()],
  ['the end of its place', ({ fixture }) => fixture.destroy()],
])('gives nothing after %s', async (_, end) => {
  const editor = await open();
  end(editor);
  expect(await editor.result).toBeUndefined();
  expect(document.querySelector('dialog')).toBeNull();
});
