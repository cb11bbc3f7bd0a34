import type { Listen } from '../zone/inject-listen';
import { takesText } from './page-layers';
import { pasteTarget, type PasteTarget } from './paste-target';

export type { PasteScope } from './paste-target';

/** The zones of all apps on the page. One clipboard serves them all. */
const targets = new Set<PasteTarget>();

/** Keys that are pressed on the way to a paste: modifiers, shortcuts and screenshots. */
function leadsToPaste({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey || ['Shift', 'Insert', 'PrintScreen', 'Paste'].includes(key);
}

/** Calls `take` for each paste of files that is meant for this zone. Gives a function that withdraws the zone. */
export function watchPastes(
  listen: Listen,
  zone: Omit<PasteTarget, 'pointed'>,
  take: (transfer: DataTransfer) => void,
): () => void {
  const target = { ...zone, pointed: false };
  const page = zone.host.ownerDocument;

  const point = ({ pointerType }: PointerEvent): void => {
    // A tap leaves `:hover` behind.
    target.pointed = pointerType !== 'touch';
  };
  listen(zone.host, 'pointermove', point, true);
  listen(zone.host, 'pointerup', point, true);
  listen(page, 'keydown', (event) => (target.pointed &&= leadsToPaste(event)), true);
  // Without `relatedTarget` the focus has only come back, as from the window in which the user copied.
  listen(page, 'focusin', (event) => (target.pointed &&= !event.relatedTarget), true);

  const paste = (event: ClipboardEvent): void => {
    const transfer = event.clipboardData;
    if (event.defaultPrevented || !zone.scope() || !transfer?.files.length) return;
    // Office programs copy text together with a picture of it. In a text field, the text is meant.
    if (takesText(event.composedPath()[0]) && transfer.types.includes('text/plain')) return;
    if (pasteTarget(targets, event, page) !== target) return;
    event.preventDefault();
    take(transfer);
  };
  // The window comes last, so a page-wide zone leaves a paste to any of the app's own listeners.
  listen(
    page,
    'paste',
    (event) => (zone.scope() === 'focus' || zone.host.matches(':focus-within')) && paste(event),
  );
  listen(page.defaultView, 'paste', paste);

  targets.add(target);
  return () => targets.delete(target);
}
