import { Injectable, NgZone, inject } from '@angular/core';
import type { ImageEdit, ImageSource, OutputOptions, RenderedImage } from 'ngx-image-intake/core';
import type { Observable } from 'rxjs';
import { INTAKE_CONFIG } from '../config/config';
import { observeTask } from '../zone/observe-task';
import { injectOpener } from './inject-opener';

/** Crops, turns and resizes pictures in a worker, with the app's defaults. */
@Injectable({ providedIn: 'root' })
export class ImageCropService {
  private readonly zone = inject(NgZone);
  private readonly open = injectOpener();
  private readonly output = inject(INTAKE_CONFIG).output;

  /** Cold: emits one result inside the zone, and completes. Unsubscribing aborts. */
  crop(source: ImageSource, options: ImageEdit & OutputOptions = {}): Observable<RenderedImage> {
    return observeTask(this.zone, async (signal) => {
      const image = await this.open(source, signal);
      return image.render({ ...this.output, ...options }).finally(image.close);
    });
  }
}
