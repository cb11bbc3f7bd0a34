// Every selector, input, output, method and template context that this release added.
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import type { ErrorStateMatcher } from '@angular/material/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import {
  ImageIntakeModule,
  injectPictureStore,
  refuseDuplicates,
  type BeforeRemove,
  type FileRefusal,
  type ImageEdit,
  type ImageFieldValue,
  type IntakeImageField,
  type LoadStored,
  type PictureCheck,
  type PictureSource,
  type RemovedPicture,
} from 'ngx-image-intake';
import { IntakeMatInput } from 'ngx-image-intake/material';
import { imageRules } from 'ngx-image-intake/signal-forms';
import { createTestImage } from 'ngx-image-intake/testing';
import { multipart } from 'ngx-image-intake/upload';
import { output, renditions, rules, storeOptions, storedEdit } from './options';
import { adapter, storedPhoto, type Photo, type Stored } from './photo';

@Component({
  selector: 'app-page',
  imports: [ImageIntakeModule, IntakeMatInput, MatFormFieldModule, ReactiveFormsModule],
  templateUrl: './page.html',
  styles: ':host { --intake-on-stage: rgb(13, 240, 240) }',
})
export class Page {
  private readonly http = inject(HttpClient);

  readonly adapter = adapter;
  readonly output = output;
  readonly renditions = renditions;
  readonly rules = rules;
  readonly transport = multipart<Stored>({ url: '/api/photos' });
  readonly store = injectPictureStore<Photo, Stored>(storeOptions);
  readonly start = [storedPhoto('lamp'), storedPhoto('desk')];
  readonly photos = new FormControl<Photo[]>(this.start, { nonNullable: true });
  readonly field = viewChild.required<IntakeImageField<Stored, Photo>>('product');

  readonly logo = createTestImage({ name: 'logo.png', width: 120, height: 80 });
  readonly logoEdit = signal<ImageEdit>(storedEdit);
  readonly cover = new FormControl<ImageFieldValue | null>(null, Validators.required);
  readonly eager: ErrorStateMatcher = { isErrorState: (control) => !!control?.invalid };
  readonly listing = form(signal({ scan: null as File | null }), (path) =>
    imageRules(path.scan, () => rules, { maxBytes: null }),
  );

  /** What the outputs and the callbacks were given. */
  readonly heard = {
    loaded: [] as string[],
    asked: [] as string[],
    removed: [] as string[],
    refused: [] as string[],
    checked: [] as unknown[],
  };

  readonly load: LoadStored = (url) => {
    this.heard.loaded.push(url);
    return this.http.get(url, { responseType: 'blob' });
  };
  readonly mayRemove: BeforeRemove<Photo> = async (photo) => {
    const name = typeof photo === 'string' ? photo : photo.name;
    this.heard.asked.push(name);
    return name !== 'lamp.png';
  };
  readonly checks: PictureCheck[] = [
    refuseDuplicates,
    (file, { info, others, signal }) => {
      this.heard.checked.push([file.name, info.width, others.length, signal.aborted]);
      return file.name === 'cat.png' ? 'No cats.' : null;
    },
  ];
  readonly sources: PictureSource[] = [
    {
      label: ({ picture }) => `Scan a ${picture}`,
      icon: 'M4 4h16v16H4z',
      pick: async ({ multiple, signal, viewContainer }) =>
        multiple && !signal.aborted && viewContainer.element
          ? [createTestImage({ name: 'scan.png', width: 120, height: 80 })]
          : null,
    },
    { label: 'Nothing', pick: async () => null },
  ];

  removed({ picture, reason, response }: RemovedPicture<Photo, Stored>): void {
    this.heard.removed.push(`${picture.url} ${reason} ${response?.url}`);
  }

  refused(refusals: FileRefusal[]): void {
    this.heard.refused.push(...refusals.map(({ error }) => error.key ?? error.message));
  }
}
