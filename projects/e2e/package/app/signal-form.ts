import { Component, computed, signal } from '@angular/core';
import { FormField, form, required } from '@angular/forms/signals';
import { IntakeFileInput, IntakeImageField } from 'ngx-image-intake';
import { imageRules } from 'ngx-image-intake/signal-forms';
import { multipart } from 'ngx-image-intake/upload';

@Component({
  selector: 'app-signal-form',
  imports: [FormField, IntakeFileInput, IntakeImageField],
  template: `
    <input id="scan" type="file" [formField]="listing.scan" />
    <intake-image-field editOnPick [formField]="listing.cover" [transport]="transport" [storedUrl]="urlOf" />
    <button type="button" (click)="model.set({ scan: null, cover: null })">Clear</button>
    <output>{{ state() }}</output>
  `,
})
export class SignalForm {
  readonly model = signal({ scan: null as File | null, cover: null as File | string | null });
  readonly listing = form(this.model, (path) => {
    imageRules(path.scan, { minWidth: 400 });
    required(path.cover);
  });
  readonly transport = multipart<{ url: string }>({ url: '/api/multipart' });
  readonly urlOf = ({ url }: { url: string }) => url;
  readonly state = computed(() => {
    const { scan, cover } = this.model();
    const errors = this.listing()
      .errorSummary()
      .map(({ kind }) => kind)
      .sort();
    return JSON.stringify({ scan: scan?.name, cover, errors, valid: this.listing().valid() });
  });
}
