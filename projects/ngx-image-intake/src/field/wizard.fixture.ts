import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { of } from 'rxjs';
import { IntakeImageFieldHarness, fakeTransport } from 'ngx-image-intake/testing';
import { appStore, mount, picture } from '../../testing/src/harnesses/mount.fixture';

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
  const { fixture, loader, harness, settle } = await mount(
    IntakeImageFieldHarness,
    `${form}${fields.join('')}</form>`,
    state,
  );
  const goTo = async (step) => {
    state.step.set(step);
    await settle();
    return loader.getHarnessOrNull(IntakeImageFieldHarness);
  };
  const field = () => fixture.debugElement.query(({ name }) => name === 'intake-image-field');
  return { ...state, harness, field, settle, goTo };
}
