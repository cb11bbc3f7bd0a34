import { watchDrags } from '../drop-zone/watch-drags';
import type { Listen } from '../zone/inject-listen';

const DRAG_OVER = 'intake-drag-over';

/** Lets an input and its labels take drops. Labels come and go, so this listens on the document. */
export function watchLabels(
  listen: Listen,
  input: HTMLInputElement,
  drop: (transfer: DataTransfer) => void,
): void {
  let marked: Element | undefined;
  watchDrags(listen, input.ownerDocument, {
    zoneOf: (event) => {
      const path = event.composedPath();
      return [...Array.from(input.labels ?? []), input].find((element) => path.includes(element));
    },
    // The selector also knows of a disabled fieldset.
    disabled: () => input.matches(':disabled'),
    over: (zone) => {
      if (zone !== marked) marked?.classList.remove(DRAG_OVER);
      zone?.classList.add(DRAG_OVER);
      marked = zone;
    },
    drop,
  });
}
