import { DestroyRef, ElementRef, afterNextRender, inject } from '@angular/core';
import { injectListen } from '../zone/inject-listen';
import { whenIdle } from './when-idle';

/** Nobody should wait for a component's code: it comes when the page is idle, or at the first sign of a pick. */
export function injectPreloading(load: () => void): void {
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const destroyRef = inject(DestroyRef);
  const listen = injectListen();
  const preload = (): void => {
    // Some browsers would hold a failure against the real need.
    if (navigator.onLine !== false) load();
  };
  for (const sign of ['pointerenter', 'focusin', 'dragenter'] as const) listen(element, sign, preload);
  listen(element.ownerDocument.defaultView, 'online' as keyof HTMLElementEventMap, preload);
  afterNextRender(() => destroyRef.onDestroy(whenIdle(preload)));
}
