import type { EnvironmentInjector } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { sameContent } from '../../config/settings';
import type { PictureEvent, Write } from '../state/events';
import { isDeliveryDue } from '../state/form-state';
import type { PicturesState } from '../state/state';
import type { StoreSignals } from '../store-signals';

/** What a link needs of its store. */
export interface LinkedStore {
  readonly current: PicturesState;
  readonly signals: StoreSignals;
  readonly injector: EnvironmentInjector;
  readonly link?: FormLink;
  accessor(): Accessor | undefined;
  write(value: unknown, kind: Write['kind']): void;
  dispatchFromApp(event: PictureEvent): void;
  connect(link: FormLink): void;
  update(): void;
  deliverSoon(): void;
}

/** The way to the form through a field that is on the page. */
export interface Accessor {
  change(value: unknown): void;
  /** Has the view around the field checked again. */
  refresh(): void;
}

/** Carries values and errors between a store and one kind of form, with or without a field in between. */
export abstract class FormLink {
  /** The errors that the control got last. */
  private reported: ValidationErrors | null = null;
  /** Whether the store has had the value of this model, through this link or that of an earlier field. */
  protected hasMet: boolean;

  constructor(
    protected readonly store: LinkedStore,
    readonly control: object,
    /** Whether the control comes and goes with its field, while the app's model stays. */
    readonly isTransient = false,
  ) {
    this.hasMet = isTransient && !!store.link?.isTransient;
  }

  /** Gives the store the form's first value. */
  abstract start(): void;
  /** Gives the form a value. A `quiet` one is no change by the user. */
  abstract send(value: unknown, quiet: boolean): void;
  /** The control to give errors to, where the form does not follow signals. */
  protected abstract validated(): AbstractControl | undefined;

  /** The control has got another store, or the store another control. */
  stop(): void {
    // Most links leave nothing behind.
  }

  /** The form has called a field's `writeValue`. */
  written(_value: unknown): void {
    // Most forms tell of a write by themselves, also when there is no field.
  }

  /** Takes a value that the app has set, and that the form has yet to tell of. */
  catchUp(): void {
    // Most forms tell at once.
  }

  /** A field or an owner may have come or gone. */
  usersChanged(): void {
    // Most links ask for the field when they need it.
  }

  isDue(state: PicturesState): boolean {
    return isDeliveryDue(state);
  }

  /** Whether the app's model has a value as soon as it is sent. */
  takesAtOnce(): boolean {
    return !this.isTransient || !!this.store.accessor();
  }

  /** Whether the app's model lacks a value that only a field can give it. */
  lags(): boolean {
    return false;
  }

  isDisabled(): boolean {
    return false;
  }

  /** For a validator. */
  errors(): ValidationErrors | null {
    return (this.reported = this.store.signals.errors());
  }

  hasOldErrors(): boolean {
    const control = this.validated();
    return !!control && !control.disabled && !sameContent(this.store.signals.errors(), this.reported);
  }

  /** Emits `statusChanges` but no `valueChanges`, so that an app that saves on change does not save again. */
  revalidate(): void {
    const control = this.validated();
    if (!control || !this.hasOldErrors()) return;
    // A silent update would silence the answer of an async validator too.
    const emitEvent = hasAsyncValidator(control);
    control.updateValueAndValidity({ emitEvent });
    if (!emitEvent) control.setErrors(control.errors);
  }

  protected take(value: unknown, kind: Write['kind']): void {
    const isFirst = !this.hasMet;
    this.hasMet = true;
    this.store.write(value, isFirst ? 'first' : kind);
  }
}

function hasAsyncValidator(control: AbstractControl | null): boolean {
  return !!control && (!!control.asyncValidator || hasAsyncValidator(control.parent));
}
