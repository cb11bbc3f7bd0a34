import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, provideZoneChangeDetection, provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField } from '@angular/forms/signals';
import {
  ImageIntakeModule,
  IntakeEmpty,
  IntakeTile,
  IntakeTileActions,
  injectPictureStore,
} from 'ngx-image-intake';
import { createTestImage, provideImageIntakeTesting } from '../public-api';

export const picture = (name = 'a.png', width = 800) => createTestImage({ name, width, height: 600 });
export const appStore = () => TestBed.runInInjectionContext(() => injectPictureStore());

/** Declares the same tests for an app with zone.js and for one without. */
export function inBothKindsOfApp(tests) {
  describe.each([
    ['with zone.js', provideZoneChangeDetection],
    ['zoneless', provideZonelessChangeDetection],
  ])('%s', (_kind, provide) => {
    beforeEach(() => {
      // Angular warns of a zoneless app on a page that has loaded zone.js.
      const warn = jest.spyOn(console, 'warn').mockImplementation();
      TestBed.configureTestingModule({ providers: [provide(), provideImageIntakeTesting()] });
      warn.mockRestore();
    });
    tests();
  });
}

/** Shows a template whose component has the members of `state`, and gives the first harness of a type. */
export async function mount(type, template, state = {}) {
  const imports = [
    ImageIntakeModule,
    FormsModule,
    ReactiveFormsModule,
    FormField,
    IntakeEmpty,
    IntakeTile,
    IntakeTileActions,
  ];
  const fixture = TestBed.createComponent(Component({ template, imports })(class {}));
  Object.assign(fixture.componentInstance, state);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const settle = async () => {
    for (let round = 0; round < 3; round++) {
      fixture.detectChanges();
      await fixture.whenStable();
    }
  };
  return { fixture, loader, settle, harness: (await loader.getHarness(type)) as typeof type.prototype };
}
