import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  ImageCropService,
  ImageIntakeModule,
  type ImageCheck,
  type IntakeImageCropper,
} from 'ngx-image-intake';
import { UploadService } from 'ngx-image-intake/upload';
import { Subscription, finalize, switchMap } from 'rxjs';
import { Server } from '../server';

@Component({
  selector: 'app-parts',
  imports: [ImageIntakeModule, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label class="drop" intakeDropZone pasteScope="focus" (filesDropped)="photo.setValue($event[0])">
      Choose a photo, or drop or paste it here
      <input type="file" accept="image/*" [formControl]="photo" />
    </label>
    <intake-image-preview [source]="photo.value" [rules]="rules" (checked)="accept($event)" />
    @if (accepted()) {
      <intake-image-cropper
        #cropper
        [source]="accepted()"
        [aspectRatio]="1"
        [rules]="rules"
        (editChange)="changed()"
      />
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
  private changes = 0;
  private readonly crops = inject(ImageCropService);
  private readonly uploads = inject(UploadService);
  private readonly server = inject(Server);

  /** The rules see only the header, so a photo takes the last one's place once it has been decoded too. */
  accept({ violations }: ImageCheck): void {
    const file = this.photo.value;
    if (!file || violations.length) return;
    this.crops.crop(file, { width: 16 }).subscribe({
      next: () => {
        if (file !== this.photo.value) return;
        this.accepted.set(file);
        this.changed();
      },
      error: () => undefined, // The preview says why.
    });
  }

  changed(): void {
    this.changes++;
    this.status.set('');
  }

  send(cropper: IntakeImageCropper): void {
    const changes = this.changes;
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
          this.status.set(changes === this.changes ? 'Uploaded.' : 'The crop from before is uploaded.');
          this.server.refresh();
        },
      }),
    );
  }
}
