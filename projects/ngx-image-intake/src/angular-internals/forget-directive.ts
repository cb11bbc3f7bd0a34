import type { FormControl } from '@angular/forms';

const doNothing = (): void => undefined;

/**
 * Lets go of the form directive that has left a control. Angular leaves an empty callback on the control, whose closure
 * still holds that directive, and so its field with every tile. A `FormControl` never calls this callback.
 */
export function forgetDirective(control: FormControl): void {
  const internal = control as { _registerOnCollectionChange?(callback: () => void): void };
  // Where Angular has no such method, it has no such callback either, so there is nothing to warn of.
  internal._registerOnCollectionChange?.(doNothing);
}
