import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeImageField,
  IntakeTile,
  IntakeTileActions,
  refuseDuplicates,
  type PictureAdapter,
} from 'ngx-image-intake';
import { cameraSource } from 'ngx-image-intake/camera';
import { Shop, type Photo } from '../shop';
import type { StoredFile } from '../transports';

@Component({
  selector: 'app-product',
  imports: [IntakeImageField, IntakeTile, IntakeTileActions, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './forms.css',
  template: `
    <intake-image-field
      aria-label="Product photos"
      multiple
      captions="required"
      aspectRatio="1"
      [formControl]="photos"
      [adapter]="adapter"
      [output]="{ width: 1200, fit: 'inside' }"
      [renditions]="{ thumbnail: { width: 360 }, original: 'original' }"
      [checks]="checks"
      [sources]="sources"
      [transport]="shop.transport"
      [loadStored]="shop.loadPicture"
      [beforeRemove]="confirmRemoval"
      (storedRemoved)="gone.push($event.picture)"
    >
      <ng-template intakeTile let-index="index">
        @if (index === 0) {
          <span class="badge">Cover</span>
        }
      </ng-template>
      <ng-template intakeTileActions let-index="index" let-moveTo="moveTo">
        @if (index > 0) {
          <button type="button" class="link" (click)="moveTo(0)">Make cover</button>
        }
      </ng-template>
    </intake-image-field>
    <footer>
      <button class="main" [disabled]="!photos.valid || saving()" (click)="save()">Save</button>
      <span role="status">{{
        photos.hasError('captionRequired') ? 'Each photo needs a caption.' : message()
      }}</span>
    </footer>
  `,
})
export class Product {
  readonly shop = inject(Shop);
  readonly photos = new FormControl<Photo[]>({ value: [], disabled: true }, { nonNullable: true });
  readonly adapter: PictureAdapter<Photo, StoredFile> = {
    read: (photo) => ({
      source: photo.url,
      thumbnail: photo.thumbnailUrl,
      name: photo.name,
      caption: photo.alt,
      original: photo.originalUrl,
      edit: photo.edit,
    }),
    create: ({ response, renditions, edit }, previous) => ({
      id: response.id,
      name: response.name,
      alt: '',
      ...previous,
      url: response.url,
      thumbnailUrl: renditions['thumbnail']?.response.url,
      originalUrl: renditions['original']?.response.url ?? previous?.originalUrl,
      edit,
    }),
    withCaption: (photo, alt) => ({ ...photo, alt }),
  };
  readonly checks = [refuseDuplicates];
  readonly sources = [cameraSource()];
  readonly confirmRemoval = (): boolean => confirm('Delete this photo?');
  readonly message = signal('');
  readonly saving = signal(false);
  gone: Photo[] = [];

  constructor() {
    this.photos.valueChanges.subscribe(() => this.message.set(''));
    this.shop.load().subscribe({
      next: ({ photos }) => this.photos.reset({ value: photos, disabled: false }),
      error: () => this.message.set('The product could not be loaded.'),
    });
  }

  async save(): Promise<void> {
    if (this.saving()) return;
    this.saving.set(true);
    // The user can go on working meanwhile.
    const [sent, gone] = [this.photos.value, [...this.gone]];
    try {
      const merge = await this.shop.save(sent, gone);
      if (merge) {
        this.photos.setValue(merge(this.photos.value));
        this.message.set('The product was changed elsewhere. Check the photos, and save again.');
        return;
      }
      this.gone = this.gone.filter((photo) => !gone.includes(photo));
      const isAll = this.photos.value === sent && this.photos.valid;
      this.message.set(isAll ? 'Saved.' : 'Your latest changes are not saved yet.');
    } catch {
      this.message.set('The server did not take it.');
    } finally {
      this.saving.set(false);
    }
  }
}
