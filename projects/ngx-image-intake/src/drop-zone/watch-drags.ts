import type { Listen } from '../zone/inject-listen';

export interface DragWatcher {
  /** The element that takes this event, if any. */
  zoneOf(event: DragEvent): Element | undefined;
  disabled(): boolean;
  /** Called with the zone that files are over, and with nothing when they leave. It may repeat itself. */
  over(zone?: Element): void;
  drop(transfer: DataTransfer): void;
}

/** Whether a drag brings files, or a picture from a page. Selected text does not count. */
function bringsFiles({ dataTransfer }: DragEvent): boolean {
  const { types = [], files } = dataTransfer ?? {};
  return types.includes('Files') || types.includes('text/uri-list') || !!files?.length;
}

/** Follows drags of files over the zones in `root`. */
export function watchDrags(listen: Listen, root: EventTarget, watcher: DragWatcher): void {
  let entered: EventTarget | null = null;
  // A preview that is dragged within its own zone is no new picture, so such drags carry a mark.
  const mark = `application/x-intake-${Math.random()}`;

  /** Claims the event, and gives the zone if it takes files now. A zone nested in it has the first claim. */
  const claim = (event: DragEvent): Element | undefined => {
    const zone = watcher.zoneOf(event);
    if (!zone || event.defaultPrevented || !bringsFiles(event)) return undefined;
    // Also when the zone takes nothing, or the browser would open the file in place of the page.
    event.preventDefault();
    return watcher.disabled() || event.dataTransfer?.types?.includes(mark) ? undefined : zone;
  };
  const hover = (event: DragEvent): void => {
    const claimedBefore = event.defaultPrevented;
    const zone = claim(event);
    if (event.defaultPrevented && !claimedBefore && event.dataTransfer) {
      event.dataTransfer.dropEffect = zone ? 'copy' : 'none';
    }
    entered = event.target;
    watcher.over(zone);
  };

  listen(root, 'dragenter', hover);
  listen(root, 'dragover', hover);
  // The next element is entered before the last is left, so only leaving the newest one ends the drag.
  // Counting would go wrong whenever a child is removed in mid-drag.
  listen(root, 'dragleave', ({ target }) => {
    if (target === entered) watcher.over();
  });
  listen(root, 'drop', (event) => {
    watcher.over();
    if (claim(event) && event.dataTransfer) watcher.drop(event.dataTransfer);
  });
  listen(root, 'dragstart', (event) => {
    if (watcher.zoneOf(event)) event.dataTransfer?.setData(mark, 'own');
  });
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
