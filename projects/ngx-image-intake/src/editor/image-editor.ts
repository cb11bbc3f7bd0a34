import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import type { MarkedEdit } from 'ngx-image-intake/core';
import { IntakeCropGuide, IntakeCropTools } from '../cropper/crop-templates';
import { IntakeImageCropper } from '../cropper/image-cropper';
import { injectModal } from '../modal/open-modal';
import { injectTexts } from '../texts/inject-texts';
import type { EditorRequest } from './editor-request';

/** A cropper with Cancel and Done, as the content of a modal. */
@Component({
  selector: 'intake-image-editor',
  imports: [IntakeCropGuide, IntakeCropTools, IntakeImageCropper, NgTemplateOutlet],
  templateUrl: './image-editor.html',
  styleUrls: ['../theme/theme.scss', './image-editor.scss'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImageEditor {
  protected readonly modal = injectModal<EditorRequest, MarkedEdit>();
  protected readonly request = this.modal.data;
  protected readonly texts = injectTexts();
  protected readonly edit = signal(this.request.edit);
  protected readonly cropper = viewChild.required(IntakeImageCropper);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      // The frame can take the focus only once there is a picture. By then the user may have moved on.
      if (this.cropper().ready() && !host.contains((host.getRootNode() as Document).activeElement)) {
        host.querySelector<HTMLElement>('[role=application]')?.focus();
      }
    });
  }

  protected onEnter(event: Event): void {
    if (!(event.target as Element).matches('[role=application], .intake-tilt')) return;
    // Otherwise the same key press would click the button that gets the focus back.
    event.preventDefault();
    if (!(event as KeyboardEvent).repeat) this.done();
  }

  protected done(): void {
    // A turn of the wheel may not have come to rest yet.
    this.cropper().ɵcontroller.finishChange();
    this.modal.close(this.edit());
  }
}
