import { watchDrags } from '../drop-zone/watch-drags';
import type { Listen } from '../zone/inject-listen';

const DRAG_OVER = 'intake-drag-over';

/** Lets an input and its labels take drops. Each listens for itself, and so comes before any zone around it. */
export function watchLabels(
  listen: Listen,
  input: HTMLInputElement,
  drop: (transfer: DataTransfer) => void,
): void {
  const targets = (): Element[] => {
    const labels = Array.from(input.labels ?? []);
    // A label around the input takes its drops, and is highlighted as a whole.
    return labels.some((label) => label.contains(input)) ? labels : [input, ...labels];
  };
  const watched = new WeakSet<Element>();
  const watch = (element: Element): void => {
    if (watched.has(element)) return;
    watched.add(element);
    watchDrags(listen, element, {
      applies: () => targets().includes(element),
      // The selector also knows of a disabled fieldset.
      disabled: () => input.matches(':disabled'),
      over: (isOver) => element.classList.toggle(DRAG_OVER, isOver),
      drop,
    });
  };
  // Labels come and go, so they are looked up while each event is still on its way down to them.
  for (const type of ['dragstart', 'dragenter', 'dragover', 'drop'] as const) {
    listen(input.ownerDocument, type, () => targets().forEach(watch), true);
  }
}
