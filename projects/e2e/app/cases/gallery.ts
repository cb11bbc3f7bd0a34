import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeImageField,
  type FieldLayout,
  type ImageRules,
  type PictureAdapter,
  type PictureCheck,
} from 'ngx-image-intake';
import { defineTransport, type UploadTransport } from 'ngx-image-intake/upload';
import type { Photo } from './hosts';

const never = new Promise<never>(() => undefined);

const adapter: PictureAdapter<Photo & { bytes?: number }, { url: string }> = {
  read: ({ url, name, alt, bytes }) => ({ source: url, name, caption: alt, bytes }),
  create: ({ response, file }, previous) => ({ ...previous, url: response.url, name: file.name }),
  withCaption: (photo, alt) => ({ ...photo, alt }),
};

/** A file's name says what becomes of it. One upload runs at a time, so those behind `uploading` are queued. */
function byName(): UploadTransport<{ url: string }> {
  return defineTransport({
    retries: 0,
    concurrency: 1,
    stallTimeout: Infinity,
    send: async ({ name, size }: File, { progress }) => {
      if (name.startsWith('failed')) throw new Error('The server is down.');
      if (name.startsWith('uploading')) progress(0.6 * size);
      return name.startsWith('uploading') ? never : { url: `/stored/${name}` };
    },
  });
}

/** One gallery in a form. A test answers its uploads, and the check of a file named `held`. */
@Component({
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="submits = submits + 1">
      <intake-image-field
        aria-label="Photos"
        multiple
        documents="application/pdf"
        formControlName="photos"
        [layout]="layout()"
        [captions]="captions()"
        [rules]="rules()"
        [readonly]="readonly()"
        [adapter]="adapter"
        [checks]="checks"
        [transport]="transport"
        [loadStored]="loadsStored() ? loadStored : null"
      />
      <button>Save</button>
    </form>
  `,
})
export class GalleryCase {
  photos = new FormControl<Photo[]>([]);
  form = new FormGroup({ photos: this.photos });
  layout = signal<FieldLayout>('grid');
  captions = signal<'required' | null>(null);
  rules = signal<ImageRules>({});
  readonly = signal(false);
  loadsStored = signal(false);
  submits = 0;
  adapter = adapter;
  refuseHeld?: (reason: string) => void;
  checks: PictureCheck[] = [
    ({ name }) => (name === 'held.jpg' ? new Promise((resolve) => (this.refuseHeld = resolve)) : null),
  ];
  isHolding = false;
  uploads: { finish(): void; fail(): void }[] = [];
  transport = defineTransport({
    retries: 0,
    send: ({ name }: File) =>
      new Promise<{ url: string }>((resolve, reject) => {
        const finish = (): void => resolve({ url: `/stored.jpg?${name}` });
        if (this.isHolding) this.uploads.push({ finish, fail: () => reject(new Error('No room.')) });
        else finish();
      }),
  });
  loadStored = async (url: string): Promise<Blob> => (await fetch(url)).blob();
}

/** Every state of a gallery in one layout, for the contact sheet. */
@Component({
  imports: [IntakeImageField, ReactiveFormsModule],
  styles: `
    h2 {
      margin: 20px 0 8px;
      font-size: 13px;
      opacity: 0.7;
    }
  `,
  template: `
    @for (state of states; track state.name) {
      <section [id]="state.name">
        <h2>{{ layout() }}: {{ state.name }}</h2>
        <intake-image-field
          multiple
          documents="application/pdf"
          [attr.aria-label]="state.name"
          [formControl]="state.control"
          [layout]="layout()"
          [captions]="state.name === 'captions' || state.name === 'read-only' ? 'required' : null"
          [readonly]="state.name === 'read-only'"
          [rules]="{ minWidth: 200, minHeight: 200 }"
          [adapter]="adapter"
          [checks]="checks"
          [transport]="state.transport"
        />
      </section>
    }
  `,
})
export class GalleryStates {
  layout = signal<FieldLayout>('grid');
  adapter = adapter;
  checks: PictureCheck[] = [({ name }) => (name.startsWith('preparing') ? never : null)];
  states = ['empty', 'working', 'captions', 'refused', 'read-only', 'disabled', 'offline'].map((name) => ({
    name,
    control: new FormControl<Photo[]>({ value: [], disabled: name === 'disabled' }),
    transport: byName(),
  }));
}
