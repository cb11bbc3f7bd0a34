import type { Size } from 'ngx-image-intake/core';

/** Reports an element's own size, which no ancestor's transform affects. Gives a function that stops it. */
export function watchSize(element: Element, changed: (size: Size) => void): () => void {
  if (typeof ResizeObserver === 'undefined') return () => undefined;
  const observer = new ResizeObserver(([{ contentRect }]) => changed(contentRect));
  observer.observe(element);
  return () => observer.disconnect();
}
