import { provideHttpClient } from '@angular/common/http';
import { Component, ViewEncapsulation, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { IntakeImageField, type PictureAdapter } from 'ngx-image-intake';
import { multipart } from 'ngx-image-intake/upload';
import type { Case } from '../case';

export interface Photo {
  url: string;
  name?: string;
  alt?: string;
}

export const photoAdapter: PictureAdapter<Photo, { url: string }> = {
  read: ({ url, name, alt }) => ({ source: url, name, caption: alt }),
  create: ({ response, file }, previous) => ({ ...previous, url: response.url, name: file.name }),
  withCaption: (photo, alt) => ({ ...photo, alt }),
};

const photos = new FormControl<Photo[]>([]);

@Component({
  selector: 'case-gallery',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    <input aria-label="Title" />
    <intake-image-field
      aria-label="Photos"
      multiple
      captions="optional"
      aspectRatio="1"
      style="margin-top: 12px"
      [formControl]="photos"
      [adapter]="adapter"
      [transport]="transport"
    />
  `,
})
class Gallery {
  photos = photos;
  adapter = photoAdapter;
  transport = multipart<{ url: string }>({ url: '/api/multipart', field: 'file' });
}

@Component({
  selector: 'case-shadow',
  imports: [Gallery],
  template: '<case-gallery />',
  encapsulation: ViewEncapsulation.ShadowDom,
})
class InShadowRoot {}

@Component({
  imports: [Gallery, MatDialogModule],
  template: '<h2 mat-dialog-title>Listing</h2><mat-dialog-content><case-gallery /></mat-dialog-content>',
})
class GalleryDialog {}

/** A gallery on a bare page, from where a test takes it into a framework's modal. */
@Component({
  imports: [Gallery, InShadowRoot],
  template: `
    @if (place() === 'page') {
      <case-gallery />
    } @else if (place() === 'shadow') {
      <case-shadow />
    }
  `,
})
class Hosts {
  private dialog = inject(MatDialog);
  photos = photos;
  place = signal<'page' | 'shadow' | 'dialog'>('page');

  openDialog() {
    this.place.set('dialog');
    return this.dialog.open(GalleryDialog, { width: '560px' });
  }
}

export const hostCases: Record<string, Case> = {
  hosts: { component: Hosts, providers: [provideHttpClient()] },
};
