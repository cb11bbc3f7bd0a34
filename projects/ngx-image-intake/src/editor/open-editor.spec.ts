import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ViewContainerRef, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  IntakeImageCropperHarness,
  createTestImage,
  provideImageIntakeTesting,
} from 'ngx-image-intake/testing';
import { openEditor } from './open-editor';

@Component({ template: '<button>Edit</button><ng-container #place />' })
class Host {
  readonly place = viewChild.required('place', { read: ViewContainerRef });
}

async function open() {
  TestBed.configureTestingModule({ providers: [provideImageIntakeTesting()] });
  const fixture = TestBed.createComponent(Host);
  const host = fixture.nativeElement;
  host.querySelector('button').focus();
  const controller = new AbortController();
  const source = createTestImage({ width: 800, height: 600 });
  const request = { source, rules: {}, output: {}, ratios: [1], mode: 'frame', shape: 'rectangle' } as const;
  const result = openEditor(
    { ...request, ratios: [1] },
    fixture.componentInstance.place(),
    controller.signal,
  );
  const cropper = await TestbedHarnessEnvironment.loader(fixture).getHarness(IntakeImageCropperHarness);
  expect(await cropper.isReady()).toBe(true);
  return { fixture, host, controller, cropper, result };
}

it('gives the edit on Done, and returns the focus', async () => {
  const { host, cropper, result } = await open();
  await cropper.pressKey('r');
  host.querySelector('[data-action=done]').click();
  expect(await result).toMatchObject({ rotate: 90, crop: { width: 600, height: 600 } });
  expect(host.querySelector('dialog')).toBeNull();
  expect(document.activeElement.textContent).toBe('Edit');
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
