import { Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ImageIntakeModule, provideImageIntake, type RenderedImage } from 'ngx-image-intake';
import { UploadService, multipart } from 'ngx-image-intake/upload';

/** Each step alone, on the worker that the app serves itself. */
@Component({
  selector: 'app-parts',
  imports: [FormsModule, ImageIntakeModule],
  providers: [provideImageIntake({ workerUrl: 'intake-worker.js' })],
  template: `
    <div intakeDropZone (filesDropped)="photo.set($event[0])">
      <input type="file" [(ngModel)]="photo" />
    </div>
    <intake-image-preview style="width: 100px" [source]="photo()" />
    <intake-image-cropper [source]="photo()" [aspectRatio]="2" (cropped)="result.set($event)" />
    @if (result(); as result) {
      <button type="button" (click)="send(result.file)">Send {{ result.width }} × {{ result.height }}</button>
    }
    <output>{{ url() }}</output>
  `,
})
export class Parts {
  private readonly uploads = inject(UploadService);
  readonly photo = signal<File | null>(null);
  readonly result = signal<RenderedImage | null>(null);
  readonly url = signal('');

  send(file: File) {
    this.uploads.upload(file, multipart<{ url: string }>({ url: '/api/multipart' })).subscribe((event) => {
      if (event.type === 'done') this.url.set(event.response.url);
    });
  }
}
