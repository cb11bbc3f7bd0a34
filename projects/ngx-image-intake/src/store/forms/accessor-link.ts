import type { AbstractControl } from '@angular/forms';
import { listOf } from '../state/value-items';
import { FormLink, type LinkedStore } from './form-link';

/** The link of a field with no form directive of its own: one without a form, or inside the app's own accessor. */
export class AccessorLink extends FormLink {
  /** The control that the field was last asked to validate. */
  askedBy?: AbstractControl;

  constructor(store: LinkedStore, field: object) {
    super(store, field, true);
  }

  start(): void {
    if (!this.store.current.start) this.store.write(null, 'first');
  }

  /** Nothing tells a reset from another write here, so an empty value counts as one. */
  override written(value: unknown): void {
    const kind = listOf(value).length ? 'set' : 'reset';
    // Without a form, the first call may come long after the user's first pick.
    if (this.store.current.form.delivered) this.hasMet = true;
    this.take(value, kind);
  }

  send(value: unknown): void {
    this.store.accessor()?.change(value);
  }

  protected validated(): AbstractControl | undefined {
    return typeof this.askedBy?.setErrors === 'function' ? this.askedBy : undefined;
  }
}
