import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeImageCropper, IntakeImageField, IntakeImagePreview } from 'ngx-image-intake';
import { multipart } from 'ngx-image-intake/upload';

@Component({
  selector: 'app-bench',
  imports: [IntakeImageCropper, IntakeImageField, IntakeImagePreview, ReactiveFormsModule],
  template: `
    <input id="pick" type="file" multiple hidden />
    @if (single(); as file) {
      <intake-image-preview class="large" [source]="file" />
    }
    @for (file of many(); track file) {
      <intake-image-preview class="tile" fit="cover" [source]="file" />
    }
    @if (cropped(); as file) {
      <intake-image-cropper
        [source]="file"
        [mode]="mode()"
        [tools]="tools()"
        [aspectRatio]="1"
        [output]="{ width: 1024 }"
        (cropped)="crops.set(crops() + 1)"
      />
    }
    @if (field() === 'uploading') {
      <intake-image-field
        multiple
        [formControl]="gallery"
        [output]="{ width: 2048, height: 2048, fit: 'inside' }"
        [transport]="transport"
      />
    } @else if (field()) {
      <intake-image-field multiple [formControl]="gallery" [output]="{ width: 1600, fit: 'inside' }" />
    }
  `,
  styles: `
    .large {
      width: 400px;
    }
    .tile {
      display: inline-flex;
      width: 160px;
      height: 160px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Bench {
  readonly single = signal<File | null>(null);
  readonly many = signal<File[]>([]);
  readonly cropped = signal<File | null>(null);
  readonly mode = signal<'frame' | 'pan'>('frame');
  readonly tools = signal('');
  readonly crops = signal(0);
  readonly field = signal<'plain' | 'uploading' | null>(null);
  readonly shownField = viewChild(IntakeImageField);
  readonly transport = multipart({ url: '/store' });
  readonly gallery = new FormControl<File[]>([], { nonNullable: true });
}
