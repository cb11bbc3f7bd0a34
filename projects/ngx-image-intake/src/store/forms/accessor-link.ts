import type { AbstractControl } from '@angular/forms';
import { FormLink, listOf } from './form-link';

/** The link of a field with no form directive of its own: one without a form, or inside the app's own accessor. */
export class AccessorLink extends FormLink {
  /** The control that the field was last asked to validate. */
  validated?: AbstractControl;
  protected override isTransient = true;

  start(): void {
    if (!this.store.current.start) this.take(null, false);
  }

  /** Nothing tells a reset from another write here, so an empty value counts as one. */
  written(value: unknown): void {
    this.take(value, !listOf(value).length);
  }

  protected control(): AbstractControl | undefined {
    return typeof this.validated?.setErrors === 'function' ? this.validated : undefined;
  }

  protected send(value: unknown): void {
    if (this.accessor) this.held = listOf(value);
    this.accessor?.change(value);
  }
}
