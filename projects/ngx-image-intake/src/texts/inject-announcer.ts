import { DOCUMENT, DestroyRef, ElementRef, NgZone, inject } from '@angular/core';

/** A screen reader ignores a live region that comes together with its text. */
const SETTLE_MS = 100;
const UNSEEN =
  'all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** What lies outside a modal is not heard, so a live region belongs in the one that the user is in. */
function modalAround(element: Element | undefined): Element | undefined {
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  while (element && !element.matches('dialog[open],[aria-modal=true]')) {
    element = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  }
  return element;
}

/** Gives a function that speaks to a screen reader. Of texts in quick succession, the last is spoken. */
export function injectAnnouncer(): (text: string) => void {
  const document = inject(DOCUMENT);
  const zone = inject(NgZone);
  const host = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
  const destroyRef = inject(DestroyRef);
  let region: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  destroyRef.onDestroy(() => {
    clearTimeout(timer);
    region?.remove();
  });

  function makeRegion(): HTMLElement {
    const element = document.createElement('intake-announcer');
    element.className = 'intake-announcer';
    element.setAttribute('aria-live', 'polite');
    element.style.cssText = UNSEEN;
    return element;
  }

  function speak(text: string, settled = false): void {
    const { activeElement, body } = document;
    const home = modalAround(activeElement && activeElement !== body ? activeElement : host) ?? body;
    region ??= makeRegion();
    const inPlace = region.parentNode === home;
    region.textContent = inPlace && settled ? text : '';
    clearTimeout(timer);
    if (!inPlace) home.append(region);
    if (!inPlace || !settled) timer = setTimeout(() => speak(text, true), SETTLE_MS);
  }

  return (text) => {
    if (!destroyRef.destroyed) zone.runOutsideAngular(() => speak(text));
  };
}
