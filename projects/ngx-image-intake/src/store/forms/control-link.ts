import type { AbstractControl, FormControl, ValidationErrors } from '@angular/forms';
import { ɵisBlank as isBlank, ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { watchersOf, type ControlWatcher } from './control-watch';
import { FormLink, listOf, type LinkedStore } from './form-link';

/** The link to the control of a reactive or template-driven form. */
export class ControlLink extends FormLink implements ControlWatcher {
  private hasValue = false;

  constructor(
    store: LinkedStore,
    override readonly target: FormControl,
    /** Where in its form an `ngModel` is. Undefined for a reactive form's control. */
    modelPath?: string,
  ) {
    super(store, target);
    this.isTransient = modelPath !== undefined;
    this.name = modelPath ?? '';
  }

  start(): void {
    watchersOf(this.target).add(this);
    // `ngModel` gives its control the model's value a moment later.
    if (!this.isTransient) this.appWrote(this.target.value, true);
    this.takeOver();
    // Now, since the view around the field is about to show the control's status.
    if (this.hasOldErrors()) this.target.updateValueAndValidity({ emitEvent: false });
  }

  written(): void {
    // The control itself tells of each write, also when there is no field.
  }

  appWrote(value: unknown, reset: boolean): void {
    this.hasValue = true;
    this.take(value, reset);
  }

  override detach(): void {
    super.detach();
    for (const other of this.others()) if (other.accessor) other.takeOver();
    // A control that updates on blur or on submit would never get its value now.
    if (this.target.updateOn !== 'change' && this.isBehind()) this.store.redeliver();
  }

  override displaced(): void {
    super.displaced();
    watchersOf(this.target).delete(this);
    void Promise.resolve().then(() => this.target.updateValueAndValidity({ emitEvent: false }));
  }

  override errors(): ValidationErrors | null {
    if (this.hasValue && this.accessor) this.held = listOf(this.target.value);
    return super.errors();
  }

  override lags(): boolean {
    return this.isTransient && !this.accessor && this.isBehind();
  }

  protected override others(): ControlLink[] {
    return [...watchersOf(this.target)].filter((other) => other !== this) as ControlLink[];
  }

  /** A control that waits for a blur must not be valid with a file whose URL has come. */
  private holdsOldFile(value: unknown): boolean {
    if (this.target.updateOn === 'change' || !this.store.current.settings.uploads) return false;
    return listOf(this.target.value).some(
      (item) => (isBlob(item) || isBlank(item)) && !listOf(value).includes(item),
    );
  }

  protected control(): AbstractControl {
    return this.target;
  }

  protected send(value: unknown): void {
    const { target, accessor } = this;
    if (accessor) {
      if (target.updateOn === 'change') this.held = listOf(value);
      accessor.change(value);
      if (this.holdsOldFile(value)) target.setValue(value);
    } else if (!this.isTransient) {
      this.held = listOf(value);
      target.markAsDirty();
      target.setValue(value);
    }
  }
}
