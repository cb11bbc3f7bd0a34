import type { Listen } from '../zone/inject-listen';

/** Where a paste counts: while the focus is in the zone, or anywhere on the page. */
export type PasteScope = 'focus' | 'page';

/** Calls `take` for each paste of files within the scope. */
export function watchPastes(
  listen: Listen,
  host: HTMLElement,
  scope: () => PasteScope | null | undefined,
  take: (transfer: DataTransfer) => void,
): void {
  const watch = (target: EventTarget | null, applies: (event: Event) => boolean): void =>
    listen(target, 'paste', (event) => {
      const transfer = event.clipboardData;
      if (event.defaultPrevented || !transfer?.files.length || !applies(event)) return;
      // Office programs copy text together with a picture of it. In a text field, the text is meant.
      const isTyping = (event.composedPath()[0] as Element).matches?.(':read-write');
      if (isTyping && transfer.types.includes('text/plain')) return;
      event.preventDefault();
      take(transfer);
    });

  // Outside text fields, browsers differ on a paste's target. The window comes last, so the focused zone wins.
  const { ownerDocument } = host;
  watch(
    ownerDocument,
    (event) => !!scope() && (event.composedPath().includes(host) || host.matches(':focus-within')),
  );
  watch(ownerDocument.defaultView, () => scope() === 'page');
}
