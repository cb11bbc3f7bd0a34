import {
  InjectionToken,
  Injector,
  NgZone,
  inject,
  type ComponentRef,
  type Type,
  type ViewContainerRef,
} from '@angular/core';
import { containEvents } from './contain-events';
import { fitScreen } from './fit-screen';
import { focusedIn, holdKeys } from './hold-keys';
import { keepShown } from './keep-shown';
import { listenUntil } from './listen-until';
import { ModalFrame } from './modal-frame';

export interface ModalOptions<Data> {
  /** What the content gets from `injectModal`. */
  data: Data;
  /** The modal's accessible name. It may read signals. */
  label: () => string;
  /** Fills the screen, with no padding. By default the modal is a card, and fills only a phone's screen. */
  wholeScreen?: boolean;
}

export interface ModalRef<Data, Result> {
  readonly data: Data;
  close(result?: Result): void;
}

const MODAL_REF = /* @__PURE__ */ new InjectionToken<ModalRef<unknown, unknown>>('ModalRef');

/** For the component that a modal shows. */
export function injectModal<Data, Result = void>(): ModalRef<Data, Result> {
  return inject(MODAL_REF) as ModalRef<Data, Result>;
}

function fill<Data, Result>(
  frame: ComponentRef<ModalFrame>,
  content: Type<unknown>,
  { label, wholeScreen = false }: ModalOptions<Data>,
  ref: ModalRef<Data, Result>,
): void {
  frame.setInput('label', label);
  frame.setInput('wholeScreen', wholeScreen);
  const injector = Injector.create({
    providers: [{ provide: MODAL_REF, useValue: ref }],
    parent: frame.injector,
  });
  const { location } = frame.instance.content().createComponent(content, { injector });
  (location.nativeElement as Element).classList.add('intake-part');
  // The dialog takes its name and its first focus at the moment that it is shown.
  frame.changeDetectorRef.detectChanges();
  frame.changeDetectorRef.markForCheck();
}

/**
 * Shows a component in a native modal dialog at `place`, and so inside whatever focus trap holds that place.
 * Gives what the content closes it with. Escape, the browser's Back, an abort and the end of `place` close it with nothing.
 * The focus starts on the dialog, or on an element of the content that has `autofocus`.
 */
export function openModal<Data, Result = void>(
  content: Type<unknown>,
  options: ModalOptions<Data>,
  place: ViewContainerRef,
  signal: AbortSignal,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve(undefined);
    const zone = place.injector.get(NgZone);
    const frame = zone.run(() => place.createComponent(ModalFrame));
    const dialog = frame.location.nativeElement as HTMLDialogElement;
    const opener = focusedIn(dialog.ownerDocument);
    const shown = new AbortController();
    let result: Result | undefined;

    const close = (given?: Result): void => {
      if (shown.signal.aborted) return;
      result = given;
      hide();
      zone.run(() => frame.destroy());
    };
    const dismiss = (): void => close();
    const hide = (): void => {
      if (shown.signal.aborted) return;
      signal.removeEventListener('abort', dismiss);
      zone.runOutsideAngular(() => shown.abort());
      dialog.remove();
      opener?.focus?.({ preventScroll: true });
      resolve(result);
    };
    frame.onDestroy(hide);

    try {
      zone.run(() => fill(frame, content, options, { data: options.data, close }));
    } catch (error) {
      shown.abort();
      frame.destroy();
      throw error;
    }
    if (shown.signal.aborted) return;
    zone.runOutsideAngular(() => {
      signal.addEventListener('abort', dismiss);
      // Also a phone's back gesture closes a dialog.
      dialog.addEventListener('close', () => dialog.open || dismiss());
      // The browser's Back leaves the page in place where the router reuses it, or only a query or hash differs.
      listenUntil(shown.signal)(dialog.ownerDocument.defaultView, ['popstate'], dismiss);
      containEvents(dialog, shown.signal);
      holdKeys(dialog, dismiss, shown.signal);
      keepShown(dialog, shown.signal);
      fitScreen(dialog, shown.signal);
      (dialog.querySelector<HTMLElement>('[autofocus]') ?? dialog).focus({ preventScroll: true });
    });
  });
}
