// Every selector, exportAs, input, output and method of the components and directives.
import { Component, signal, viewChild } from '@angular/core';
import {
  FormControl,
  FormGroup,
  FormsModule,
  ReactiveFormsModule,
  type ControlValueAccessor,
  type Validator,
} from '@angular/forms';
import { FormField, form } from '@angular/forms/signals';
import {
  ImageIntakeModule,
  ImageValidators,
  type IntakeImageField,
  type CropControls,
  type FileRefusal,
  type ImageEdit,
  type ImageFieldValue,
  type IntakeFileInput,
  type IntakeImageCropper,
  type ReadFile,
  type RenderedImage,
} from 'ngx-image-intake';
import { imageRules } from 'ngx-image-intake/signal-forms';
import { smartCrop } from 'ngx-image-intake/smartcrop';
import { lastValueFrom } from 'rxjs';
import { limits, rules, storedEdit, suggestCrop } from './options';
import { toServer } from './uploads';

@Component({
  selector: 'app-page',
  imports: [FormField, FormsModule, ImageIntakeModule, ReactiveFormsModule],
  templateUrl: './page.html',
  styleUrl: './page.css',
})
export class Page {
  readonly rules = rules;
  readonly smartCrop = smartCrop;
  readonly suggestCrop = suggestCrop;
  readonly transport = toServer;
  readonly urlOf = ({ url }: { url: string }): string => url;

  readonly group = new FormGroup({
    read: new FormControl<ReadFile | null>(null),
    gallery: new FormControl<ImageFieldValue[]>([]),
  });
  readonly checked = new FormControl<File | null>(null, {
    asyncValidators: ImageValidators.rules({ minWidth: 700 }, limits),
  });
  readonly avatar = new FormControl<ImageFieldValue | null>(null);
  readonly photo = signal<File | null>(null);
  readonly cover = signal<ImageFieldValue | null>(null);
  readonly edit = signal<ImageEdit>(storedEdit);
  readonly model = signal({ scan: null as File | null, banner: null as ImageFieldValue | null });
  readonly listing = form(this.model, (path) => {
    imageRules(path.scan, { minWidth: 700 }, limits);
    imageRules(path.banner, () => ({ minWidth: 10 }));
  });

  readonly cropper = viewChild.required<IntakeImageCropper>('cropper');
  readonly gallery = viewChild.required<IntakeImageField<{ url: string }>>('gallery');
  readonly fileInput = viewChild.required<IntakeFileInput>('reader');
  /** The last value of each output. */
  readonly heard: Record<string, unknown> = {};

  hear(name: string, value: string | number | undefined): void {
    this.heard[name] = value;
  }

  refused(name: string, [{ error }]: FileRefusal[]): void {
    this.hear(name, error.code);
  }

  accessors(): (ControlValueAccessor &
    Validator &
    Required<Pick<ControlValueAccessor, 'setDisabledState'>>)[] {
    return [this.gallery(), this.fileInput()];
  }

  useControls(): unknown[] {
    const controls: CropControls = this.cropper();
    controls.setRatio(1);
    controls.zoom(1.2);
    controls.move(1, 1);
    controls.resize(-1, -1);
    controls.turn(1);
    controls.flipX();
    controls.flipY();
    controls.straighten(2, { live: true });
    controls.straighten(3);
    controls.undo();
    const undone = controls.canRedo();
    controls.redo();
    const seen = [
      undone,
      controls.ready(),
      controls.canUndo(),
      controls.canRedo(),
      controls.tilt(),
      controls.ratio(),
    ];
    controls.reset();
    return [...seen, controls.tilt()];
  }

  crop(): Promise<RenderedImage> {
    return lastValueFrom(this.cropper().crop({ type: 'image/png' }));
  }

  addToGallery(files: ArrayLike<File>): void {
    this.gallery().addFiles(files);
  }
}
