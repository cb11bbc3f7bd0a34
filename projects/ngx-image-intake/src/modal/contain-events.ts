import { listenUntil } from './listen-until';

const CONTAINED = [
  ...['keydown', 'keyup', 'keypress', 'focusin', 'focusout'],
  ...['click', 'dblclick', 'auxclick', 'contextmenu', 'mousedown', 'mouseup', 'pointerdown', 'pointerup'],
  ...['touchstart', 'touchmove', 'touchend', 'wheel'],
  ...['copy', 'cut', 'paste', 'dragstart', 'dragenter', 'dragover', 'dragleave', 'drop'],
  ...['beforeinput', 'input', 'change', 'select', 'submit', 'reset', 'cancel'],
];
const ACTS_ON_CLICK = 'a[href],button,input,label,select,summary,textarea';

/** A modal lies inside the app's forms, labels, drop zones and overlays. What happens in it is not for them. */
export function containEvents(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const listen = listenUntil(signal);
  // Never removed: the click that closes the modal is still on its way up.
  for (const type of CONTAINED) {
    dialog.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }

  // A label or a link around the modal acts on a click even if that does not bubble.
  dialog.addEventListener('click', (event) => {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(dialog));
    if (!inside.some((node) => node.matches?.(ACTS_ON_CLICK))) event.preventDefault();
  });

  // The browser would open a dropped file in place of the page.
  listen<DragEvent>(dialog, ['dragover', 'drop'], (event) => {
    const target = event.composedPath()[0] as Element;
    if (event.defaultPrevented || target.matches?.('input[type=file]')) return;
    event.preventDefault();
    if (event.dataTransfer) event.dataTransfer.dropEffect = 'none';
  });

  // A paste goes to the selection or the body, and a drag starts on a draggable ancestor. Both may lie outside.
  const stopStray = (event: Event): void => {
    const target = event.composedPath()[0] as Element;
    if (target.matches?.(':read-write')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  listen(dialog.ownerDocument.defaultView, ['paste', 'dragstart'], stopStray, { capture: true });
}
