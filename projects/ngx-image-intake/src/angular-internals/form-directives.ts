import type { NgControl } from '@angular/forms';
import type { SignalField } from './signal-form-binding';

/**
 * The field of a `[formField]`. What Signal Forms provides in place of an `NgControl` has it as `field`, which is not
 * public. To import `FormField` would need Angular 21.2, and put Signal Forms in every app's first load.
 */
export function signalFieldOf(directive: NgControl): SignalField | undefined {
  return (directive as { field?: () => SignalField }).field?.();
}

/**
 * Where in its form an `ngModel` is, or undefined for another directive. It is told by its `ngModelOptions` input,
 * since to import `NgModel` would put template-driven forms in every app's first load.
 */
export function modelNameOf(directive: NgControl): string | undefined {
  return 'options' in directive ? String(directive.path) : undefined;
}
