/** An element and those around it, innermost first, through slots and shadow roots. */
export function ancestry(element: Element | null): Element[] {
  if (!element) return [];
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...ancestry(parent ?? null)];
}

/** The elements that an event passes on its way up to `host`, without `host`. */
export function pathWithin(host: Element, event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, Math.max(0, path.indexOf(host))).filter((node): node is Element => 'matches' in node);
}

export function focusedElement(root: DocumentOrShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedElement(activeElement.shadowRoot)) ?? activeElement;
}

export function takesText(target: EventTarget | null | undefined): boolean {
  return !!(target as Partial<Element> | null | undefined)?.matches?.(':read-write');
}

export function isModal(element: Element): boolean {
  if (element.getAttribute('aria-modal') === 'true') return true;
  try {
    return element.matches('dialog:modal');
  } catch {
    // jsdom may not know the selector.
    return false;
  }
}

/** Whether a modal has put an element out of the user's reach. */
export function isBehindModal(element: Element): boolean {
  const { ownerDocument } = element;
  const around = ancestry(element);
  const focused = focusedElement(ownerDocument);
  const aroundFocus = ancestry(focused);
  // Ionic focuses its overlay's host, and marks an element inside that.
  const modal =
    focused?.shadowRoot?.querySelector('[aria-modal=true]') ??
    aroundFocus.find(isModal) ??
    Array.from(ownerDocument.querySelectorAll('dialog[open]')).filter(isModal).pop();
  if (modal) return !around.includes(modal);
  // The CDK marks no modal, but hides all else from screen readers.
  return around
    .slice(1)
    .some((one) => one.matches('[inert],[aria-hidden=true]') && !aroundFocus.includes(one));
}
