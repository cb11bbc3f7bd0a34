import {
  Component,
  EnvironmentInjector,
  createComponent,
  createEnvironmentInjector,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormField, form } from '@angular/forms/signals';
import { IntakeImageField, injectPictureStore } from 'ngx-image-intake';

@Component({
  imports: [FormField, IntakeImageField],
  template: '<intake-image-field [formField]="listing.cover" [store]="store" />',
})
class Page {
  readonly store = injectPictureStore();
  readonly listing = form(signal({ cover: null }));
}

it('lets an app end, which destroys its injector before its views', async () => {
  const root = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  const environmentInjector = createEnvironmentInjector([], root);
  const page = createComponent(Page, { environmentInjector });
  page.changeDetectorRef.detectChanges();
  root.destroy();
  expect(() => page.destroy()).not.toThrow();
  await Promise.resolve();
});
