// Four stores with drafts. stored-drafts.json is what this page left in a browser.
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeImageField,
  injectPictureStore,
  type ImageFieldValue,
  type PictureCheck,
  type PictureStore,
} from 'ngx-image-intake';
import { tus } from 'ngx-image-intake/tus';
import {
  multipart,
  s3Multipart,
  type S3Part,
  type S3SignedUrl,
  type S3Upload,
} from 'ngx-image-intake/upload';
import { renditions } from './options';
import { adapter, storedPhoto, urlOf, type Photo, type Stored } from './photo';

@Component({
  selector: 'app-page',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    @if (shown()) {
      <form [formGroup]="form">
        <intake-image-field
          id="product"
          formControlName="product"
          multiple
          captions="optional"
          aspectRatio="1:1"
          [adapter]="adapter"
          [checks]="checks"
          [output]="{ width: 60 }"
          [renditions]="renditions"
          [store]="stores.product"
          [transport]="toServer"
          (storedRemoved)="removed.push($event.picture.url + ' ' + $event.reason)"
        />
        <intake-image-field id="avatar" formControlName="avatar" shape="circle" [store]="stores.avatar" />
        <intake-image-field
          id="tus"
          formControlName="tus"
          [store]="stores.tus"
          [storedUrl]="urlOf"
          [transport]="byTus"
        />
        <intake-image-field
          id="s3"
          formControlName="s3"
          [store]="stores.s3"
          [storedUrl]="urlOf"
          [transport]="toS3"
        />
      </form>
    }
    <button type="button" (click)="shown.set(!shown())">Next</button>
  `,
})
export class Wizard {
  private readonly http = inject(HttpClient);

  readonly shown = signal(false);
  readonly stores = {
    product: injectPictureStore<Photo, Stored>({ draft: 'product-7' }),
    avatar: injectPictureStore({ draft: 'avatar', draftLifetime: 3_600_000 }),
    tus: injectPictureStore({ draft: 'tus' }),
    s3: injectPictureStore({ draft: 's3' }),
  } satisfies Record<string, PictureStore>;
  readonly form = new FormGroup({
    product: new FormControl<Photo[]>(['lamp', 'desk', 'sofa'].map(storedPhoto)),
    avatar: new FormControl<File | null>(null),
    tus: new FormControl<ImageFieldValue | null>(null),
    s3: new FormControl<ImageFieldValue | null>(null),
  });
  readonly removed: string[] = [];

  readonly adapter = adapter;
  readonly renditions = renditions;
  readonly urlOf = urlOf;
  readonly checks: PictureCheck[] = [({ name }) => this.http.get<string | null>(`/api/check/${name}`)];
  readonly toServer = multipart<Stored>({
    url: '/api/photos',
    idempotencyHeader: 'Idempotency-Key',
    destination: 'product-7',
    concurrency: 6,
  });
  readonly byTus = tus({ url: '/api/tus', chunkSize: 200, metadata: { album: 'old' } });
  readonly toS3 = s3Multipart<Stored>({
    parallelParts: 1,
    create: () => this.http.post<S3Upload>('/api/s3/create', {}),
    signPart: ({ uploadId, partNumber }): S3SignedUrl => ({
      url: `${location.origin}/bucket/${uploadId}/${partNumber}`,
    }),
    listParts: ({ uploadId }) => this.http.post<(S3Part & { size: number })[]>('/api/s3/parts', { uploadId }),
    complete: ({ key, uploadId, parts }) =>
      this.http.post<Stored>('/api/s3/complete', { key, uploadId, parts }),
  });
}
