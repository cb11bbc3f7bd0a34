import type { Listen } from '../zone/inject-listen';
import { isModal, pathWithin, takesText } from './page-layers';

export interface DragWatcher {
  /** Whether the element is a drop target now. Default: always. */
  applies?(): boolean;
  disabled(): boolean;
  /** Called with whether files are over the element. It may repeat itself. */
  over(isOver: boolean): void;
  drop(transfer: DataTransfer): void;
}

/** Whether a drag brings files, or a picture from a page. Selected text does not, nor does a link to a text field. */
function bringsFiles(event: DragEvent): boolean {
  const { types = [], files } = event.dataTransfer ?? {};
  if (types.includes('Files') || files?.length) return true;
  return types.includes('text/uri-list') && !takesText(event.composedPath()[0]);
}

/** Follows drags of files over an element. */
export function watchDrags(listen: Listen, host: Element, watcher: DragWatcher): void {
  let entered: EventTarget | undefined;
  // A preview that is dragged within its own zone is no new picture, so such drags carry a mark.
  const mark = `application/x-intake-${Math.random()}`;

  /** Claims the event, and tells whether its files are taken. A target inside the host has the first claim. */
  const claim = (event: DragEvent): boolean => {
    if (watcher.applies?.() === false || event.defaultPrevented || !bringsFiles(event)) return false;
    // Also when the zone takes nothing, or the browser would open the file in place of the page.
    event.preventDefault();
    const isCovered = pathWithin(host, event).some(isModal);
    return !isCovered && !watcher.disabled() && !event.dataTransfer?.types?.includes(mark);
  };
  const hover = (event: DragEvent): void => {
    const claimedBefore = event.defaultPrevented;
    const takes = claim(event);
    if (event.defaultPrevented && !claimedBefore && event.dataTransfer) {
      event.dataTransfer.dropEffect = takes ? 'copy' : 'none';
    }
    entered = event.composedPath()[0];
    watcher.over(takes);
  };

  listen(host, 'dragenter', hover);
  listen(host, 'dragover', hover);
  // The next element is entered before the last is left, so only leaving the newest one ends the drag.
  // Counting would go wrong whenever a child is removed in mid-drag.
  listen(host, 'dragleave', (event) => {
    if (event.composedPath()[0] === entered) watcher.over(false);
  });
  // Capturing, as an app's own target inside may keep the drop to itself.
  listen(host, 'drop', () => watcher.over(false), true);
  listen(host, 'drop', (event) => {
    if (claim(event) && event.dataTransfer) watcher.drop(event.dataTransfer);
  });
  listen(host, 'dragstart', (event) => event.dataTransfer?.setData(mark, 'own'));
}

/** Keeps files that are dropped beside every zone from replacing the page. */
export function guardMissedDrops(listen: Listen, view: Window | null, enabled: () => boolean): void {
  const guard = (event: DragEvent): void => {
    const { dataTransfer, defaultPrevented } = event;
    const target = event.composedPath()[0] as HTMLInputElement;
    const isTaken = defaultPrevented || (target.type === 'file' && !target.disabled);
    if (!enabled() || isTaken || !dataTransfer?.types?.includes('Files')) return;
    event.preventDefault();
    dataTransfer.dropEffect = 'none';
  };
  listen(view, 'dragover', guard);
  listen(view, 'drop', guard);
}
