import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { injectPictureStore } from 'ngx-image-intake';
import { of } from 'rxjs';
import { IntakeImageFieldHarness, createTestImage, fakeTransport } from '../public-api';
import { mount } from './mount.fixture';

export const picture = (name = 'a.png') => createTestImage({ name, width: 800, height: 600 });
export const appStore = () => TestBed.runInInjectionContext(() => injectPictureStore());
export const UPLOADS = '[transport]="to" [storedUrl]="urlOf"';

export const adapter = {
  read: ({ url, alt }) => ({ source: url, caption: alt }),
  create: ({ response }, previous) => ({ ...previous, url: response.url }),
  withCaption: (record, alt) => ({ ...record, alt }),
};

/** A form with one step for each of these lists of a field's attributes. `to` is a transport. */
export async function wizard(steps: string[], more = {}) {
  const state = {
    step: signal(0),
    control: new FormControl([]),
    store: appStore(),
    to: fakeTransport(),
    urlOf: ({ url }) => url,
    load: () => of(picture()),
    adapter,
    gone: [],
    ...more,
  };
  const fields = steps.map(
    (attributes, at) =>
      `@if (step() === ${at}) { <intake-image-field ${attributes} (storedRemoved)="gone.push($event)" /> }`,
  );
  const form = 'group' in more ? '<form [formGroup]="group()">' : '<form>';
  const { fixture, loader, harness } = await mount(
    IntakeImageFieldHarness,
    `${form}${fields.join('')}</form>`,
    state,
  );
  const settle = async () => {
    for (let round = 0; round < 3; round++) {
      fixture.detectChanges();
      await fixture.whenStable();
    }
  };
  const goTo = async (step) => {
    state.step.set(step);
    await settle();
    return loader.getHarnessOrNull(IntakeImageFieldHarness);
  };
  const field = () => fixture.debugElement.query(({ name }) => name === 'intake-image-field');
  return { ...state, harness, field, settle, goTo };
}
