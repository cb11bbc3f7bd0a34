import { ancestry, focusedElement, isBehindModal, takesText } from './page-layers';

/** Where a paste counts: while the zone has the focus or is pointed at, or anywhere on the page. */
export type PasteScope = 'focus' | 'page';

/** A zone, as one of those that a paste could be meant for. */
export interface PasteTarget {
  host: HTMLElement;
  scope(): PasteScope | null | undefined;
  disabled(): boolean;
  /** Whether the pointer has moved on the zone since the user last typed or moved the focus. */
  pointed: boolean;
}

/** The zones that the user turned to last, innermost first: by the pointer, or else by the focus. */
function zonesMeant(zones: PasteTarget[], event: Event, page: Document): PasteTarget[] {
  const innermostFirst = (test: (zone: PasteTarget) => boolean): PasteTarget[] =>
    zones.filter(test).sort((a, b) => ancestry(b.host).length - ancestry(a.host).length);
  const focus = focusedElement(page);
  const withFocus = innermostFirst(({ host }) => host.matches(':focus-within'));
  const inPath = innermostFirst(({ host }) => event.composedPath().includes(host));
  // Outside text fields, browsers differ on a paste's target: it can be where text was last selected.
  const focused = (event.isTrusted && withFocus.length) || !inPath.length ? withFocus : inPath;
  if (takesText(focus)) return focused;

  // A pointer that merely rests on a zone counts only while the focus is nowhere.
  const pointed = innermostFirst(
    (zone) => (zone.pointed || focus === page.body) && zone.host.matches(':hover'),
  );
  // The pointer is always on a page-wide zone, which says nothing against a zone inside it.
  return pointed.length && !focused.includes(pointed[0]) ? pointed : focused;
}

/** The one zone that a paste is for, if any. */
export function pasteTarget(
  all: Iterable<PasteTarget>,
  event: Event,
  page: Document,
): PasteTarget | undefined {
  const zones = [...all].filter(
    (zone) => zone.host.ownerDocument === page && zone.scope() && !isBehindModal(zone.host),
  );
  const pageWide = zones.filter((zone) => zone.scope() === 'page');
  const shown = pageWide.filter(({ host }) => host.getClientRects().length);
  return [...zonesMeant(zones, event, page), ...shown, ...pageWide].find((zone) => !zone.disabled());
}
