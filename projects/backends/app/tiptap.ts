import { Component, ElementRef, afterNextRender, inject } from '@angular/core';
import { FormControl } from '@angular/forms';
import { injectTextPictures } from 'ngx-image-intake';
import { multipart } from 'ngx-image-intake/upload';
import { createTipTap } from '../tmp/recipes/tiptap-editor';

/** The component of the Quill recipe, with TipTap in it. */
@Component({
  selector: 'app-tiptap',
  template: `
    <p role="alert">{{ pictures.problems().join(' ') }}</p>
    @if (body.hasError('uploadFailed')) {
      <button type="button" (click)="pictures.store.retry()">Try again</button>
    }
  `,
})
export class TipTapEditor {
  readonly body = new FormControl('');
  readonly pictures = injectTextPictures({
    control: this.body,
    transport: multipart<{ url: string }>({ url: '/api/multipart', idempotencyHeader: 'Idempotency-Key' }),
    storedUrl: ({ url }) => url,
  });

  constructor() {
    const { nativeElement } = inject(ElementRef);
    afterNextRender(() => createTipTap(nativeElement, this.pictures));
  }
}
