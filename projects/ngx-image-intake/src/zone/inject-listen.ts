import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, NgZone, PLATFORM_ID, inject } from '@angular/core';

export type Listen = <K extends keyof HTMLElementEventMap>(
  target: EventTarget | null,
  type: K,
  listener: (event: HTMLElementEventMap[K]) => void,
  capture?: boolean,
) => void;

/** Adds listeners that cause no change detection and end with the caller. On a server it adds none. */
export function injectListen(): Listen {
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  return (target, type, listener, capture) => {
    if (!inBrowser || !target) return;
    zone.runOutsideAngular(() => target.addEventListener(type, listener as EventListener, capture));
    destroyRef.onDestroy(() => target.removeEventListener(type, listener as EventListener, capture));
  };
}
