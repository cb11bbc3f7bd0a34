import type { AbstractControl, FormControl, ValidationErrors } from '@angular/forms';
import { ɵisBlob as isBlob } from 'ngx-image-intake/core';
import type { Subscription } from 'rxjs';
import { isWatched, watchControl, type ControlWatcher } from '../../angular-internals/control-watch';
import { forgetDirective } from '../../angular-internals/forget-directive';
import { valuesOf } from '../state/derive';
import type { Write } from '../state/events';
import { isFormBehind } from '../state/form-state';
import { sameItems, type PicturesState } from '../state/state';
import { isBlank, listOf } from '../state/value-items';
import { FormLink, type LinkedStore } from './form-link';

/** The link to the control of a reactive or template-driven form. */
export class ControlLink extends FormLink implements ControlWatcher {
  private hasValue = false;
  private isSending = false;
  private unwatch?: () => void;
  private parent?: { control: AbstractControl; changes: Subscription };

  constructor(
    store: LinkedStore,
    override readonly control: FormControl,
    isNgModel = false,
  ) {
    super(store, control, isNgModel);
  }

  start(): void {
    this.unwatch = watchControl(this.control, this);
    // `ngModel` gives its control the model's value a moment later.
    if (!this.isTransient) this.appWrote(this.control.value, 'first');
    // Now, since the view around the field is about to show the control's status.
    if (this.hasOldErrors()) this.control.updateValueAndValidity({ emitEvent: false });
  }

  override stop(): void {
    this.unwatch?.();
    this.parent?.changes.unsubscribe();
  }

  appWrote(value: unknown, kind: Write['kind']): void {
    this.hasValue = true;
    if (this.isSending) this.isSending = false;
    else this.take(value, kind);
  }

  disabledChanged(): void {
    this.store.update();
  }

  override isDisabled(): boolean {
    return this.control.disabled;
  }

  override usersChanged(): void {
    if (!this.store.accessor()) forgetDirective(this.control);
    if (this.isDue(this.store.current)) this.store.deliverSoon();
  }

  /** A control that updates on blur or on submit would never get its value once its field has gone. */
  override isDue(state: PicturesState): boolean {
    const isStranded = state.form.delivered && isFormBehind(state) && !this.isTransient && this.takesAtOnce();
    return this.hasValue && (super.isDue(state) || isStranded);
  }

  override takesAtOnce(): boolean {
    return this.store.accessor() ? this.control.updateOn === 'change' : !this.isTransient;
  }

  override lags(): boolean {
    return this.isTransient && !this.store.accessor() && isFormBehind(this.store.current);
  }

  /** The control validates after each change of its value, and so also after the blur that it has waited for. */
  override errors(): ValidationErrors | null {
    const { known, held, delivered } = this.store.current.form;
    if (delivered && !sameItems(held, known) && sameItems(listOf(this.control.value), known))
      this.store.dispatchFromApp({ type: 'formCaughtUp' });
    this.watchParent();
    return super.errors();
  }

  send(value: unknown, quiet: boolean): void {
    const accessor = this.store.accessor();
    if (quiet && !this.isTransient && this.takesAtOnce()) return this.setValue(value, false);
    if (accessor) {
      accessor.change(value);
      if (this.holdsOldFile(value)) this.setValue(value, true);
    } else if (!this.isTransient) {
      this.control.markAsDirty();
      this.setValue(value, true);
    }
  }

  protected validated(): AbstractControl {
    return this.control;
  }

  private setValue(value: unknown, emitEvent: boolean): void {
    const { control } = this;
    const { status } = control;
    this.isSending = true;
    control.setValue(value, { emitEvent });
    if (!emitEvent && control.status !== status) control.setErrors(control.errors);
  }

  /** A control that waits for a blur must not be valid with a file whose URL has come. */
  private holdsOldFile(value: unknown): boolean {
    if (this.control.updateOn === 'change' || !this.store.current.settings.transport) return false;
    return listOf(this.control.value).some(
      (item) => (isBlob(item) || isBlank(item)) && !listOf(value).includes(item),
    );
  }

  private watchParent(): void {
    const { parent } = this.control;
    if (!parent || parent === this.parent?.control || this.isTransient) return;
    this.parent?.changes.unsubscribe();
    const siblings = (): AbstractControl[] => Object.values(parent.controls);
    const changes = (parent as AbstractControl).valueChanges.subscribe(() =>
      this.followReplacement(siblings()),
    );
    this.parent = { control: parent, changes };
  }

  /** After `setControl` with the old value, the new control has a file that only this store can finish. */
  private followReplacement(siblings: AbstractControl[]): void {
    if (siblings.includes(this.control)) return;
    const files = valuesOf(this.store.current).filter(isBlob);
    const replacement = siblings.find(
      (other) => 'defaultValue' in other && listOf(other.value).some((item) => files.includes(item as Blob)),
    );
    if (replacement && !isWatched(replacement as FormControl))
      this.store.connect(new ControlLink(this.store, replacement as FormControl));
  }
}
