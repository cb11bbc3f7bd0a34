import { computed, inject, type Signal } from '@angular/core';
import {
  ɵwithoutNulls as withoutNulls,
  ɵreportRatio as reportRatio,
  ɵreportSettings as reportSettings,
  type CustomRule,
  type ImageRules,
  type OutputOptions,
  type WithNulls,
} from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from './config';

/** Compares by content, so that a template which builds a new object on every check starts no new work. */
export function sameContent(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The rules as they were given to `owner`, which does not use the app's. */
export function ownRules(
  rules: WithNulls<ImageRules> | null | undefined,
  owner: object,
): ImageRules | null | undefined {
  if (typeof ngDevMode === 'undefined' || ngDevMode) reportSettings('rules', rules, owner);
  return rules && withoutNulls<ImageRules>(rules);
}

/**
 * A component's rules, on top of the app's. A getter can make new functions on every check,
 * so each custom rule stands behind a lasting one, and only whoever calls it depends on the latest.
 */
export function injectRules(own: () => WithNulls<ImageRules> | null | undefined): Signal<ImageRules> {
  const { rules } = inject(INTAKE_CONFIG);
  const all = computed(() => ({ ...rules, ...ownRules(own(), own) }));
  const latest =
    (_: CustomRule, at: number): CustomRule =>
    (file, info) =>
      all().custom?.[at]?.(file, info);
  return computed(() => ({ ...all(), custom: all().custom?.map(latest) }), { equal: sameContent });
}

/** Lets an attribute give a ratio: `1.5`, `16/9` or `16:9`. */
export function ratioAttribute(value: number | string | null | undefined): number | null | undefined {
  const ratio = typeof value === 'string' ? parseRatio(value) : value;
  if (typeof ngDevMode === 'undefined' || ngDevMode) reportRatio(ratio);
  return ratio;
}

/** Lets an attribute give a list of names, with spaces between them. */
export function listAttribute<Name extends string>(
  value: readonly Name[] | string | null | undefined,
): readonly Name[] {
  return typeof value === 'string' ? ((value.match(/\w+/g) ?? []) as Name[]) : (value ?? []);
}

function parseRatio(text: string): number {
  const [width, height = 1] = text.split(/[/:]/).map(Number);
  return width / height;
}

/** The output that was given to `owner`, on top of the app's. A byte limit in the rules holds for the result too. */
export function resolveOutput(
  own: WithNulls<OutputOptions> | null | undefined,
  defaults: OutputOptions | undefined,
  rules: () => ImageRules,
  owner: object,
): OutputOptions {
  if (typeof ngDevMode === 'undefined' || ngDevMode) reportSettings('output', own, owner);
  const all = withoutNulls<OutputOptions>({ ...defaults, ...own });
  const { maxBytes } = rules();
  return maxBytes ? { ...all, maxBytes: Math.min(maxBytes, all.maxBytes ?? Infinity) } : all;
}

/** A component's output, on top of the app's. */
export function injectOutput(
  own: () => WithNulls<OutputOptions> | null | undefined,
  rules: () => ImageRules,
): Signal<OutputOptions> {
  const { output } = inject(INTAKE_CONFIG);
  return computed(() => resolveOutput(own(), output, rules, own), { equal: sameContent });
}
