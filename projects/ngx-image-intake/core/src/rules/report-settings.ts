// Call these only behind `ngDevMode`, so that a production build drops this file.
import type { IntakeLimits } from '../errors/limits';
import type { OutputOptions } from '../render/options';
import type { ImageRules } from './image-rules';

type Keys<T> = Record<keyof T, true>;

const KEYS = {
  rules: {
    accept: true,
    minBytes: true,
    maxBytes: true,
    minWidth: true,
    maxWidth: true,
    minHeight: true,
    maxHeight: true,
    minPixels: true,
    maxPixels: true,
    aspectRatio: true,
    minAspectRatio: true,
    maxAspectRatio: true,
    minFiles: true,
    maxFiles: true,
    custom: true,
  } satisfies Keys<ImageRules>,
  output: {
    width: true,
    height: true,
    fit: true,
    type: true,
    quality: true,
    maxBytes: true,
    minQuality: true,
    maxSide: true,
    shrink: true,
    background: true,
    shape: true,
    watermark: true,
    metadata: true,
    name: true,
    dataURL: true,
  } satisfies Keys<OutputOptions>,
  limits: { maxBytes: true, maxPixels: true, maxFiles: true, maxDepth: true } satisfies Keys<IntakeLimits>,
};

/** What each owner of settings has been told. A template can build the same wrong object on every check. */
const told = new WeakMap<object, Set<string>>();

function warn(problem: string): void {
  console.warn(`ngx-image-intake: ${problem}`);
}

function ratioProblem(name: string, ratio: unknown): string | undefined {
  if (ratio == null || (Number(ratio) > 0 && (name.includes('max') || Number.isFinite(Number(ratio)))))
    return undefined;
  return `${name} is ${String(ratio)}. It must be a number above 0, such as 16 / 9, or null for any shape.`;
}

function problemOf(group: keyof typeof KEYS, key: string, value: unknown): string | undefined {
  const known = Object.keys(KEYS[group]);
  if (!known.includes(key))
    return `"${key}" is no key of ${group}, and is ignored. The keys are: ${known.join(', ')}.`;
  if (key === 'aspectRatio' || key === 'maxAspectRatio') return ratioProblem(`${group}.${key}`, value);
  return Number.isNaN(value) ? `${group}.${key} is NaN. It must be a number, or null for none.` : undefined;
}

/** Warns of unknown keys and impossible numbers, once for each `owner`. */
export function reportSettings(
  group: keyof typeof KEYS,
  settings: object | null | undefined,
  owner: object = {},
): void {
  const said = told.get(owner) ?? new Set();
  told.set(owner, said);
  for (const [key, value] of Object.entries(settings ?? {})) {
    const problem = problemOf(group, key, value);
    if (!problem || said.has(problem)) continue;
    said.add(problem);
    warn(problem);
  }
}

export function reportRatio(ratio: number | null | undefined): void {
  const problem = ratioProblem('aspectRatio', ratio);
  if (problem) warn(problem);
}
