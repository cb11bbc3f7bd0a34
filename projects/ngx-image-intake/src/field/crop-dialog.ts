import { DIALOG_DATA, Dialog, DialogRef } from '@angular/cdk/dialog';
import { OverlayContainer } from '@angular/cdk/overlay';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  NgZone,
  afterRenderEffect,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import type { ImageEdit } from 'ngx-image-intake/core';
import { IntakeImageCropper } from '../cropper/image-cropper';
import { injectTexts } from '../texts/inject-texts';
import type { FieldSettings } from './prepare-picture';

export interface CropRequest extends FieldSettings {
  source: Blob;
  edit?: ImageEdit;
  mode: 'frame' | 'pan';
  shape: 'rectangle' | 'circle';
}

const THEME = [
  'accent',
  'on-accent',
  'error',
  'border',
  'fill',
  'radius',
  'stage',
  'shade',
  'surface',
  'on-surface',
];

@Component({
  selector: 'intake-crop-dialog',
  imports: [IntakeImageCropper],
  template: `
    <h2>{{ texts().editTitle }}</h2>
    <intake-image-cropper
      [source]="request.source"
      [aspectRatios]="request.ratios"
      [rules]="request.rules"
      [output]="request.output"
      [mode]="request.mode"
      [shape]="request.shape"
      [suggestCrop]="request.suggest"
      [(edit)]="edit"
      (keydown.enter)="onEnter($event)"
    />
    <div>
      <button type="button" (click)="dialog.close()">{{ texts().cancel }}</button>
      <button type="button" class="chosen" [disabled]="!cropper().ready()" (click)="done()">
        {{ texts().done }}
      </button>
    </div>
  `,
  styleUrls: ['../theme/theme.css', './crop-dialog.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CropDialog {
  protected readonly request = inject<CropRequest>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<ImageEdit>>(DialogRef);
  protected readonly texts = injectTexts();
  protected readonly edit = signal(this.request.edit);
  protected readonly cropper = viewChild.required(IntakeImageCropper);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      // The frame can take the focus only once there is a picture. By then the person may have moved on.
      if (this.cropper().ready() && !host.contains(host.ownerDocument.activeElement)) {
        host.querySelector<HTMLElement>('.frame')?.focus();
      }
    });
  }

  protected onEnter(event: Event): void {
    if ((event.target as Element).localName === 'button') return;
    // Otherwise the same key press would click the button that gets the focus back.
    event.preventDefault();
    this.done();
  }

  protected done(): void {
    // A turn of the wheel may not have come to rest yet.
    this.cropper().move(0, 0);
    this.dialog.close(this.edit());
  }
}

/** All that lies outside an open `<dialog>` is inert, so the CDK's overlays move in. Gives the way back. */
function enterModal(field: Element, overlays: Element): () => void {
  const [modal, home] = [field.closest('dialog'), overlays.parentElement];
  if (!modal || overlays.contains(modal)) return () => undefined;
  modal.append(overlays);
  return () => home?.append(overlays);
}

/** Gives a function that opens the editor for the calling field. An abort closes it. */
export function injectCropDialog(): (
  request: CropRequest,
  signal: AbortSignal,
) => Promise<ImageEdit | undefined> {
  const injector = inject(Injector);
  const zone = inject(NgZone);
  const texts = injectTexts();
  const field = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  return (data, signal) =>
    new Promise((resolve) => {
      signal.throwIfAborted();
      const style = getComputedStyle(field);
      const leaveModal = enterModal(field, injector.get(OverlayContainer).getContainerElement());
      const dialog = zone.run(() =>
        injector.get(Dialog).open<ImageEdit>(CropDialog, {
          data,
          injector,
          ariaLabel: texts().editTitle,
          ariaModal: true,
          autoFocus: 'dialog',
          direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
          maxWidth: '100vw',
          // A drag that ends beside the dialog must not throw the edit away.
          disableClose: true,
        }),
      );
      dialog.keydownEvents.subscribe((event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        dialog.close();
      });
      // The dialog lies outside the field, and would not inherit its theme.
      for (const name of ['color-scheme', 'font-family', ...THEME.map((key) => `--intake-${key}`)]) {
        dialog.overlayRef.overlayElement.style.setProperty(name, style.getPropertyValue(name));
      }
      signal.addEventListener('abort', () => dialog.close());
      dialog.closed.subscribe((edit) => {
        leaveModal();
        resolve(edit);
      });
    });
}
