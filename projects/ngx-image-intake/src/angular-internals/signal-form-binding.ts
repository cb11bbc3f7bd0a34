import { VERSION, computed, untracked, type Signal, type WritableSignal } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { warnOfChange } from './warn';

/** The parts of a Signal Forms `FieldState` that are used here. That its bindings can be written is not public. */
export interface SignalField {
  value: WritableSignal<unknown>;
  controlValue: Signal<unknown>;
  disabled: Signal<boolean>;
  fieldTree: unknown;
  formFieldBindings: Signal<readonly object[]> & Partial<Pick<WritableSignal<readonly object[]>, 'update'>>;
  markAsDirty(): void;
}

export interface Binding {
  element: HTMLElement;
  errors: Signal<ValidationErrors | null>;
  reset(): void;
}

/**
 * Gives a field errors from outside its schema, and gives the way to take them away. Signal Forms takes such errors
 * only from the `[formField]` directives in its list of bindings, so this adds an object that acts as one.
 */
export function addBinding(field: SignalField, { element, errors, reset }: Binding): () => void {
  const { formFieldBindings: bindings, fieldTree } = field;
  if (!bindings?.update) warnOfChange('a signal form is valid in mid-upload while no image field shows it');
  const parseErrors = computed(() =>
    Object.entries(errors() ?? {}).map(([kind, context]) => ({ kind, context, fieldTree })),
  );
  // There is nothing on the page to take the focus.
  const binding = { element, parseErrors, reset, focus: () => undefined };
  untracked(() => bindings?.update?.((others) => [...others, binding]));
  return () => untracked(() => bindings?.update?.((all) => all.filter((other) => other !== binding)));
}

/** From Angular 22, a reset writes a value to an accessor that it has had before, and nothing else does. */
export function isResetBySameValue(): boolean {
  return Number(VERSION.major) >= 22;
}
