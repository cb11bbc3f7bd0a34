const TIMING = { duration: 180, easing: 'ease-out' };

interface Place {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Animates the tiles of a list as they come, go and change places, whoever moves them. Gives the way to stop. */
export function animateTiles(list: HTMLElement): () => void {
  // jsdom has none of this.
  if (!list.animate || typeof ResizeObserver === 'undefined') return () => undefined;
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const known = new WeakSet<Element>();
  let places = measure(list);
  for (const tile of places.keys()) known.add(tile);

  function follow(): void {
    const before = places;
    places = measure(list);
    if (reducedMotion.matches) return;
    const isDragging = !!list.querySelector(':scope > .cdk-drag-placeholder');
    for (const [tile, to] of places) {
      const from = before.get(tile);
      if (from) slide(tile, from, to, isDragging);
      else if (!known.has(tile)) tile.animate({ opacity: [0, 1] }, TIMING);
      known.add(tile);
    }
    for (const [tile, place] of before) if (!tile.isConnected && places.size) shrinkAway(list, place);
  }

  const changes = new MutationObserver(follow);
  const resizes = new ResizeObserver(() => (places = measure(list)));
  changes.observe(list, { childList: true });
  resizes.observe(list);
  return () => {
    changes.disconnect();
    resizes.disconnect();
  };
}

function measure(list: HTMLElement): Map<HTMLElement, Place> {
  const tiles = list.querySelectorAll<HTMLElement>(
    ':scope > intake-field-tile:not(.cdk-drag-placeholder, .intake-dragged)',
  );
  return new Map(
    Array.from(tiles, (tile) => [
      tile,
      { left: tile.offsetLeft, top: tile.offsetTop, width: tile.offsetWidth, height: tile.offsetHeight },
    ]),
  );
}

function slide(tile: HTMLElement, from: Place, to: Place, isDragging: boolean): void {
  if (from.left === to.left && from.top === to.top) return;
  const translate = [`${from.left - to.left}px ${from.top - to.top}px`, '0 0'];
  // The CDK swaps with whatever is under the pointer, and would swap back with a tile that is on its way out.
  tile.animate(isDragging ? { translate, pointerEvents: ['none', 'none'] } : { translate }, TIMING);
}

/** The tile's own element has lost its pixels by now, so its shape stands in for it. */
function shrinkAway(list: HTMLElement, place: Place): void {
  const shape = list.ownerDocument.createElement('intake-gone-tile');
  shape.style.cssText =
    'position:absolute;border-radius:var(--_corner,var(--_radius));background:var(--_border);pointer-events:none';
  for (const [side, length] of Object.entries(place)) shape.style.setProperty(side, `${length}px`);
  list.prepend(shape);
  const motion = shape.animate({ opacity: [0.6, 0], scale: [1, 0.6] }, TIMING);
  motion.onfinish = motion.oncancel = () => shape.remove();
}
