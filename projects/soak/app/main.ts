import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { createStore, keys } from 'idb-keyval';
import { IntakeImageField, injectPictureStore, type ImageFieldValue } from 'ngx-image-intake';
import { demoTransport, type StoredFile, type TransportKind } from '../../../src/app/transports';
import { CONCURRENCY, LONGEST_SIDE, type FormProgress, type PickedFile, type SoakPage } from '../page-api';

const TUNING = { concurrency: CONCURRENCY, retryDelay: 20, stallTimeout: 2000 };

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 25));

@Component({
  selector: 'soak-form',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    @if (shown()) {
      <intake-image-field
        aria-label="Photos"
        multiple
        [formControl]="photos"
        [store]="store"
        [output]="output"
        [transport]="transport()"
        [storedUrl]="urlOf"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SoakForm implements SoakPage {
  protected readonly store = injectPictureStore({ draft: 'soak' });
  protected readonly photos = new FormControl<ImageFieldValue[]>([], { nonNullable: true });
  protected readonly output = { width: LONGEST_SIDE, height: LONGEST_SIDE, fit: 'inside' } as const;
  protected readonly shown = signal(true);
  private readonly kind = signal(sessionStorage.getItem('kind') ?? 'multipart');
  protected readonly transport = computed(() => demoTransport(this.kind() as TransportKind, 'fast', TUNING));
  /** tus answers with the address of the upload, which ends in the file's id too. */
  protected readonly urlOf = (response: unknown): string =>
    `/api/files/${(response as StoredFile).url.split('/').pop()}`;

  private readonly drafts = createStore('ngx-image-intake', 'drafts');
  private submitted: FormProgress['submitted'];

  constructor() {
    // An app that submits as soon as it may sees every moment at which a valid form is wrong.
    this.photos.events.subscribe(() => {
      const { valid, value } = this.photos;
      if (valid && value.length)
        this.submitted ??= value.map((one) => (typeof one === 'string' ? one : null));
    });
  }

  async pick(kind: string, files: PickedFile[]): Promise<void> {
    sessionStorage.setItem('kind', kind);
    this.kind.set(kind);
    // The field has to get its new transport first.
    await new Promise(requestAnimationFrame);
    await pause();
    const chosen = new DataTransfer();
    for (const { name, base64 } of files) {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      chosen.items.add(new File([bytes], name, { type: name.endsWith('.png') ? 'image/png' : 'image/jpeg' }));
    }
    const input = document.querySelector('input[type=file]') as HTMLInputElement;
    input.files = chosen.files;
    input.dispatchEvent(new Event('change'));
  }

  async reach(stored: number): Promise<FormProgress> {
    let retries = 0;
    while (!this.submitted && this.count('stored') < stored) {
      retries += this.count('failed');
      this.store.retry();
      await pause();
    }
    return { retries, submitted: this.submitted };
  }

  show(shown: boolean): void {
    this.shown.set(shown);
  }

  async reset(): Promise<void> {
    this.photos.reset();
    this.submitted = undefined;
    this.show(true);
    do await pause();
    while (this.store.draftStatus() !== 'empty' || document.querySelector('img'));
  }

  async storageKeys(): Promise<number> {
    return (await keys(this.drafts)).length + localStorage.length;
  }

  describe(): string {
    const { store, photos } = this;
    const open = store
      .pictures()
      .flatMap(({ name, status }) => (status === 'stored' ? [] : `${name} ${status}`));
    return JSON.stringify({
      stored: this.count('stored'),
      open,
      errors: photos.errors,
      draft: store.draftStatus(),
    });
  }

  private count(status: string): number {
    return this.store.pictures().filter((picture) => picture.status === status).length;
  }
}

void bootstrapApplication(SoakForm).then(({ components }) => (globalThis.soak = components[0].instance));
