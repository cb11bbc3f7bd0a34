import type { AbstractControl, FormControl, ValidationErrors } from '@angular/forms';
import { ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { watchersOf, type ControlWatcher } from './control-watch';
import { FormLink, listOf, type LinkedStore } from './form-link';

/** The link to the control of a reactive or template-driven form. */
export class ControlLink extends FormLink implements ControlWatcher {
  private hasValue = false;

  constructor(
    store: LinkedStore,
    override readonly target: FormControl,
    isNgModel: boolean,
  ) {
    super(store, target);
    this.isTransient = isNgModel;
  }

  start(): void {
    const watchers = watchersOf(this.target);
    for (const other of watchers) if (!other.accessor) other.displaced();
    watchers.add(this);
    // `ngModel` gives its control the model's value a moment later.
    if (!this.isTransient) this.appWrote(this.target.value, true);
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
    if ([...watchersOf(this.target)].some((other) => other.accessor)) this.displaced();
    // A control that updates on blur or on submit would never get its value now.
    else if (this.target.updateOn !== 'change' && this.isBehind()) this.store.redeliver();
  }

  displaced(): void {
    watchersOf(this.target).delete(this);
    if (this.store.link === this) this.store.link = undefined;
    this.accessor = undefined;
    void Promise.resolve().then(() => this.target.updateValueAndValidity({ emitEvent: false }));
  }

  override errors(): ValidationErrors | null {
    if (this.hasValue && this.accessor) this.held = listOf(this.target.value);
    return super.errors();
  }

  /** A control that waits for a blur must not be valid with a file whose URL has come. */
  private holdsOldFile(value: unknown): boolean {
    if (this.target.updateOn === 'change' || !this.store.current.settings.uploads) return false;
    return listOf(this.target.value).some((item) => isBlob(item) && !listOf(value).includes(item));
  }

  protected control(): AbstractControl {
    return this.target;
  }

  protected send(value: unknown): void {
    const { target, accessor } = this;
    if (accessor) {
      if (target.updateOn === 'change') this.held = listOf(value);
      accessor.change(value);
      if (this.holdsOldFile(value)) target.setValue(value, { emitModelToViewChange: false });
    } else if (!this.isTransient) {
      this.held = listOf(value);
      target.markAsDirty();
      target.setValue(value);
    }
  }
}
