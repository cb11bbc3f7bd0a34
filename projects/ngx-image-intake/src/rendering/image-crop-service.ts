import { Injectable, NgZone, inject } from '@angular/core';
import {
  ɵwithoutNulls as withoutNulls,
  type MarkedEdit,
  type ImageSource,
  type OutputOptions,
  type RenderedImage,
  type WithNulls,
} from 'ngx-image-intake/core';
import type { Observable } from 'rxjs';
import { INTAKE_CONFIG } from '../config/config';
import { instanceForSettings } from '../config/instance-for-settings';
import { observeTask } from '../zone/observe-task';
import { injectOpener } from './inject-opener';

/** Crops, turns and resizes pictures in a worker, with the app's defaults. */
@Injectable({ providedIn: 'any', useFactory: () => instanceForSettings(ImageCropService) })
export class ImageCropService {
  private readonly zone = inject(NgZone);
  private readonly open = injectOpener();
  private readonly output = inject(INTAKE_CONFIG).output;

  /** Cold: emits one result inside the zone, and completes. Unsubscribing aborts. */
  crop(source: ImageSource, options: MarkedEdit & WithNulls<OutputOptions> = {}): Observable<RenderedImage> {
    return observeTask(this.zone, async (signal) => {
      const image = await this.open(source, signal);
      return image
        .render(withoutNulls<MarkedEdit & OutputOptions>({ ...this.output, ...options }))
        .finally(image.close);
    });
  }
}
