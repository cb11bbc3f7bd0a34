import { computed, inject, type Signal } from '@angular/core';
import type { CustomRule, ImageRules, OutputOptions } from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from './config';

/** Compares by content, so that a template which builds a new object on every check starts no new work. */
export function sameContent(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/**
 * A component's rules, on top of the app's. A getter can make new functions on every check,
 * so each custom rule stands behind a lasting one, and only whoever calls it depends on the latest.
 */
export function injectRules(own: () => ImageRules | null | undefined): Signal<ImageRules> {
  const { rules } = inject(INTAKE_CONFIG);
  const all = computed(() => ({ ...rules, ...own() }));
  const latest =
    (_: CustomRule, at: number): CustomRule =>
    (file, info) =>
      all().custom?.[at]?.(file, info);
  return computed(() => ({ ...all(), custom: all().custom?.map(latest) }), { equal: sameContent });
}

/** Lets an attribute give a ratio: `1.5`, `16/9` or `16:9`. */
export function ratioAttribute(value: number | string | null | undefined): number | null | undefined {
  if (typeof value !== 'string') return value;
  const [width, height = 1] = value.split(/[/:]/).map(Number);
  return width / height;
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
