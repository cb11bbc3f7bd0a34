import {
  ElementRef,
  Injector,
  VERSION,
  computed,
  effect,
  inject,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { NgControl, type ValidationErrors } from '@angular/forms';
import { warnOfChange } from './warn';

/** The parts of Angular 21's `FormField` and its `NgControl` that are used here. They are not public. */
interface Binding {
  element: unknown;
  parseErrorsSource?: WritableSignal<Signal<{ kind: string; context: unknown }[]> | undefined>;
}
interface InteropControl {
  field?: () => { formFieldBindings?: Signal<Binding[]> };
}

/**
 * Gives the calling accessor's errors to its `[formField]`, in the shape that Angular 22 gives them by itself.
 * Angular 21 ignores an accessor's validators, so a form could be submitted in mid-upload. Remove this with 21.
 */
export function reportToSignalForms(errors: () => ValidationErrors | null): void {
  if (VERSION.major !== '21') return;
  const injector = inject(Injector);
  const host: unknown = inject(ElementRef).nativeElement;
  const list = computed(() => Object.entries(errors() ?? {}).map(([kind, context]) => ({ kind, context })));
  effect(() => {
    // Not injected earlier, because the control depends on its accessor.
    const control = injector.get(NgControl, null, { self: true, optional: true }) as InteropControl | null;
    const bindings = control?.field?.().formFieldBindings?.();
    const own = bindings?.find(({ element }) => element === host);
    if (own && !own.parseErrorsSource) warnOfChange('a signal form does not get the errors of its pictures');
    own?.parseErrorsSource?.set(list);
  });
}
