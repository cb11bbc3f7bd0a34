import { listenUntil } from './listen-until';

/** On less room than this, as on a page that is zoomed far in, the modal is scaled down whole. */
const LEAST = { width: 300, height: 240 };

/** Lays a dialog over the part of the page that is on view, which a pinch or an on-screen keyboard changes. */
export function fitScreen(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const screen = dialog.ownerDocument.defaultView?.visualViewport;
  if (!screen) return;
  const fit = (): void => {
    const scale = Math.min(1, screen.width / LEAST.width, screen.height / LEAST.height);
    // An ancestor's `zoom` reaches even the top layer.
    const pixels = (length: number): string => `${length / (dialog.currentCSSZoom || 1)}px`;
    Object.assign(dialog.style, {
      left: pixels(screen.offsetLeft),
      top: pixels(screen.offsetTop),
      width: pixels(screen.width / scale),
      height: pixels(screen.height / scale),
      scale: scale < 1 ? String(scale) : '',
    });
  };
  fit();
  listenUntil(signal)(screen, ['resize', 'scroll'], fit);
}
