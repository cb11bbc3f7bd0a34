export type Step = 'moveEarlier' | 'moveLater';

/** How far the pointer may stray, in pixels, and how long it may rest, in milliseconds, and still mean the same. */
const REACH = 4;
const PATIENCE = 1500;

/**
 * A tile's button moves away with its tile. So a click at the very same spot goes on moving the same picture, and
 * the second click of a double one on Remove does nothing. `stepper` gives the way to move the tile at an index.
 */
export function keepClicksOnTheirTile(
  list: HTMLElement,
  stepper: (index: number, step: Step) => () => void,
): () => void {
  let last: { click: MouseEvent; repeat?: () => void } | undefined;
  const isNear = (event: MouseEvent, { clientX, clientY }: MouseEvent): boolean =>
    Math.hypot(event.clientX - clientX, event.clientY - clientY) <= REACH;

  function onClick(click: PointerEvent | MouseEvent): void {
    // Keys and harnesses name their button, and a finger has the menu.
    if (!click.isTrusted || !click.detail || (click as PointerEvent).pointerType === 'touch') return;
    const goesOn = last && isNear(click, last.click) && click.timeStamp - last.click.timeStamp < PATIENCE;
    if (last && goesOn && (last.repeat || click.detail > 1)) {
      click.stopPropagation();
      last.click = click;
      return last.repeat?.();
    }
    const button = (click.target as Element).closest<HTMLElement>('.intake-actions > button');
    const action = button?.dataset['action'];
    const tiles = Array.from(list.querySelectorAll(':scope > intake-field-tile'));
    const index = tiles.findIndex((tile) => tile.contains(button));
    if (action === 'moveEarlier' || action === 'moveLater') last = { click, repeat: stepper(index, action) };
    else last = action === 'remove' ? { click } : undefined;
  }

  function onMove(event: MouseEvent): void {
    if (last && !isNear(event, last.click)) last = undefined;
  }

  list.addEventListener('click', onClick, true);
  list.addEventListener('mousemove', onMove);
  return () => {
    list.removeEventListener('click', onClick, true);
    list.removeEventListener('mousemove', onMove);
  };
}
