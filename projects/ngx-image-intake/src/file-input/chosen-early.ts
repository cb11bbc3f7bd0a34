import { afterNextRender } from '@angular/core';

/**
 * Hands on the files that the user chose in a server-rendered input before the page was hydrated, when nothing
 * listened. Call it in a constructor, before the form's first write empties the input.
 */
export function onChosenEarly(input: HTMLInputElement, take: (files: File[]) => void): void {
  const files = Array.from(input.files ?? []);
  // `ngModel` makes its first write a microtask after the render.
  if (files.length) afterNextRender(() => queueMicrotask(() => take(files)));
}
