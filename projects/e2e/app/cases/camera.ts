import { ChangeDetectionStrategy, Component, ViewContainerRef, signal, viewChild } from '@angular/core';
import { cameraSource } from 'ngx-image-intake/camera';

/** Calls the source as a field does. */
@Component({
  selector: 'case-camera',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button id="open" type="button" (click)="pick()">Open</button>
    @if (shown()) {
      <ng-container #place />
    }
  `,
})
export class CameraCase {
  readonly shown = signal(true);
  readonly place = viewChild.required('place', { read: ViewContainerRef });
  readonly results: unknown[] = [];
  controller = new AbortController();

  async pick() {
    const { signal } = (this.controller = new AbortController());
    this.results.push(await cameraSource().pick({ multiple: false, signal, viewContainer: this.place() }));
  }
}
