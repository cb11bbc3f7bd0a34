import { Component, computed, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { IntakeImageField, injectPictureStore } from 'ngx-image-intake';
import { multipart } from 'ngx-image-intake/upload';

/** A signal form whose field goes while its store stays. That rests on parts of Angular which may change. */
@Component({
  selector: 'app-wizard',
  imports: [FormField, IntakeImageField],
  template: `
    @if (shown()) {
      <intake-image-field
        [formField]="listing.cover"
        [store]="store"
        [transport]="transport"
        [storedUrl]="urlOf"
      />
    }
    <button type="button" (click)="shown.set(!shown())">Step</button>
    <button type="button" (click)="listing().reset({ cover: null })">Start again</button>
    <output>{{ state() }}</output>
  `,
})
export class Wizard {
  readonly shown = signal(true);
  readonly store = injectPictureStore<never, { url: string }>();
  readonly listing = form(signal({ cover: null as File | string | null }));
  readonly transport = multipart<{ url: string }>({ url: '/api/multipart' });
  readonly urlOf = ({ url }: { url: string }) => url;
  readonly state = computed(() => {
    const { value, errors, valid } = this.listing.cover();
    return JSON.stringify({ cover: value(), errors: errors().map(({ kind }) => kind), valid: valid() });
  });
}
