import { ESCAPE_EVENT } from './escape-event';
import { listenUntil } from './listen-until';

const FOCUSABLE = 'a[href],button,input,select,summary,textarea,[tabindex]';
const FIRST = { capture: true };

/** The focused element, also inside web components. */
export function focusedIn(root: DocumentOrShadowRoot): HTMLElement | null {
  const element = root.activeElement as HTMLElement | null;
  return (element?.shadowRoot && focusedIn(element.shadowRoot)) ?? element;
}

/** Tab goes round, where the browser would leave for its own toolbar. */
function wrapTab(dialog: HTMLDialogElement, event: KeyboardEvent): void {
  const stops = Array.from(dialog.querySelectorAll<HTMLElement>(FOCUSABLE)).filter(
    (stop) =>
      stop.tabIndex >= 0 &&
      !stop.matches(':disabled, [inert] *') &&
      stop.checkVisibility?.({ visibilityProperty: true }) !== false,
  );
  if (event.shiftKey) stops.reverse();
  const { activeElement } = dialog.getRootNode() as Document;
  const onward = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const hasNext = stops.some((stop) => (activeElement?.compareDocumentPosition(stop) ?? 0) & onward);
  if (hasNext && dialog.contains(activeElement)) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** The key that closed a modal is still down. Its repeats and its release must not act on what lies beneath. */
function swallowUntilReleased(view: Window | null, key: string): void {
  const released = new AbortController();
  const listen = listenUntil(released.signal);
  const swallow = (event: KeyboardEvent): void => {
    const isSamePress = event.key === key && (event.repeat || event.type === 'keyup');
    if (!isSamePress || event.type === 'keyup') released.abort();
    if (!isSamePress) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  listen(view, ['keydown', 'keyup'], swallow, FIRST);
  listen(view, ['blur', 'pointerdown'], () => released.abort());
}

/** Takes Escape and Tab at the window, ahead of the focus traps and overlays that capture them at the document. */
export function holdKeys(dialog: HTMLDialogElement, dismiss: () => void, signal: AbortSignal): void {
  const document = dialog.ownerDocument;
  const listen = listenUntil(signal);
  let keyDown: string | undefined;

  function onKey(event: KeyboardEvent): void {
    const lostFocus = event.target === document.body;
    const isOurs = lostFocus || event.composedPath().includes(dialog) || dialog.matches(':focus-within');
    if (!isOurs || dialog.querySelector('dialog[open]')) return;
    keyDown = event.type === 'keydown' ? event.key : undefined;
    if (lostFocus || event.key === 'Escape' || event.key === 'Tab') event.stopImmediatePropagation();
    if (keyDown === 'Tab') wrapTab(dialog, event);
    if (keyDown !== 'Escape' || event.isComposing) return;
    // Left to itself, Chromium closes together all dialogs that opened with no click or key between them.
    event.preventDefault();
    const focused = (dialog.getRootNode() as Document).activeElement ?? dialog;
    if (!event.repeat && focused.dispatchEvent(new Event(ESCAPE_EVENT, { cancelable: true }))) dismiss();
  }

  listen(document.defaultView, ['keydown', 'keyup'], onKey, FIRST);
  signal.addEventListener('abort', () => keyDown && swallowUntilReleased(document.defaultView, keyDown));
}
