import { DOCUMENT, Injectable, inject, signal } from '@angular/core';
import { injectListen } from '../zone/inject-listen';

/** Follows the browser's word on whether the device is offline. */
@Injectable({ providedIn: 'root' })
export class Network {
  private readonly window = inject(DOCUMENT).defaultView;
  readonly isOffline = signal(this.window?.navigator?.onLine === false);

  constructor() {
    const listen = injectListen();
    for (const type of ['online', 'offline'])
      listen(this.window, type as keyof HTMLElementEventMap, () => this.isOffline.set(type === 'offline'));
  }
}
