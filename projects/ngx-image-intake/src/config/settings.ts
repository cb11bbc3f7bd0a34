import { computed, inject, type Signal } from '@angular/core';
import type { ImageRules, OutputOptions } from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from './config';

/** Compares by content, so that a template which builds a new object on every check starts no new work. */
export function sameContent(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A component's rules, on top of the app's. */
export function injectRules(own: () => ImageRules | null | undefined): Signal<ImageRules> {
  const { rules } = inject(INTAKE_CONFIG);
  const sameCustom = (a: ImageRules, b: ImageRules): boolean =>
    !a.custom?.some((rule, at) => rule !== b.custom?.[at]);
  return computed(() => ({ ...rules, ...own() }), { equal: (a, b) => sameContent(a, b) && sameCustom(a, b) });
}

/** A component's output, on top of the app's. A byte limit in the rules holds for the result too. */
export function injectOutput(
  own: () => OutputOptions | null | undefined,
  rules: () => ImageRules,
): Signal<OutputOptions> {
  const { output } = inject(INTAKE_CONFIG);
  return computed(
    () => {
      const all = { ...output, ...own() };
      const { maxBytes } = rules();
      return maxBytes ? { ...all, maxBytes: Math.min(maxBytes, all.maxBytes ?? Infinity) } : all;
    },
    { equal: sameContent },
  );
}
