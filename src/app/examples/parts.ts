import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { ImageIntakeModule, type IntakeImageCropper } from 'ngx-image-intake';
import { UploadService } from 'ngx-image-intake/upload';
import { Subscription, finalize, switchMap } from 'rxjs';
import { Server } from '../server';

@Component({
  selector: 'app-parts',
  imports: [ImageIntakeModule, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label class="drop" intakeDropZone (filesDropped)="photo.setValue($event[0])">
      Choose a photo, or drop it here
      <input type="file" accept="image/*" [formControl]="photo" />
    </label>
    <intake-image-preview
      [source]="photo.value"
      [rules]="rules"
      (checked)="accepted.set($event.violations.length ? accepted() : photo.value)"
    />
    @if (accepted()) {
      <intake-image-cropper #cropper [source]="accepted()" [aspectRatio]="1" [rules]="rules" />
      <div class="send">
        <intake-crop-preview [cropper]="cropper" />
        @if (sending(); as upload) {
          <progress aria-label="Upload" [attr.value]="progress()"></progress>
          <button (click)="upload.unsubscribe()">Cancel</button>
        } @else {
          <button [disabled]="!cropper.ready()" (click)="send(cropper)">Upload 512 × 512</button>
        }
        <span role="status">{{ status() }}</span>
      </div>
    }
  `,
})
export class Parts {
  readonly rules = { minWidth: 400, minHeight: 400 };
  readonly photo = new FormControl<File | null>(null);
  readonly accepted = signal<File | null>(null);
  readonly sending = signal<Subscription | null>(null);
  readonly progress = signal<number | null>(null);
  readonly status = signal('');
  private readonly uploads = inject(UploadService);
  private readonly server = inject(Server);

  send(cropper: IntakeImageCropper): void {
    this.status.set('');
    const upload = cropper.crop({ width: 512 }).pipe(
      switchMap(({ file }) => this.uploads.upload(file, this.server.transport())),
      finalize(() => this.sending.set(null)),
    );
    this.sending.set(
      upload.subscribe({
        next: (event) => this.progress.set(event.type === 'progress' ? event.progress : null),
        error: (error: Error) => this.status.set(error.message),
        complete: () => {
          this.status.set('Uploaded.');
          this.server.refresh();
        },
      }),
    );
  }
}
