import { IntakeError, ɵisBlob as isBlob } from 'ngx-image-intake/core';

/** A form's value, sorted into the four kinds of thing that it can hold. */
export type FormNode =
  | { kind: 'file'; file: Blob }
  | { kind: 'list'; items: FormNode[] }
  | { kind: 'group'; entries: [string, FormNode][] }
  | { kind: 'plain'; value: unknown };

export function toFormNode(input: unknown, ancestors: readonly unknown[] = []): FormNode {
  // Dates, and the date types of libraries, know their own written form.
  const value = hasWrittenForm(input) ? input.toJSON() : input;
  if (typeof value !== 'object' || !value) return { kind: 'plain', value };
  if (isBlob(value)) return { kind: 'file', file: value };
  if (ancestors.includes(input)) {
    throw new IntakeError('invalid-options', 'The form value contains itself, so it cannot be written out.', {
      key: 'error.setup',
    });
  }
  const child = (item: unknown): FormNode => toFormNode(item, [...ancestors, input]);
  if (Symbol.iterator in value && !(value instanceof Map)) {
    return { kind: 'list', items: Array.from(value as Iterable<unknown>, child) };
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return { kind: 'group', entries: entries.map(([key, item]) => [String(key), child(item)]) };
}

function hasWrittenForm(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}
