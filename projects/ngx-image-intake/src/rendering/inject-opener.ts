import { InjectionToken, NgZone, inject } from '@angular/core';
import { openImage, type ImageSource, type OpenImage, type OpenOptions } from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';

/** The one way from Angular to pixels. `/testing` replaces it where there is no canvas. */
export const OPEN_IMAGE = new InjectionToken<typeof openImage>('openImage');

/** Opens a picture with the app's settings. The signal closes it. */
export type Opener = (source: ImageSource, signal: AbortSignal, own?: OpenOptions) => Promise<OpenImage>;

export function injectOpener(): Opener {
  const open = inject(OPEN_IMAGE, { optional: true }) ?? openImage;
  const zone = inject(NgZone);
  const { limits, decoders, workerUrl } = inject(INTAKE_CONFIG);
  return (source, signal, own) =>
    zone.runOutsideAngular(async () => {
      const image = await open(source, { limits, decoders, workerUrl, ...own, signal });
      signal.addEventListener('abort', image.close);
      if (signal.aborted) image.close();
      signal.throwIfAborted();
      return image;
    });
}
