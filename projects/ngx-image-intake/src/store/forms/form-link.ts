import type { AbstractControl, ValidationErrors } from '@angular/forms';
import {
  ɵisRecord as isRecord,
  ɵsameItems as sameItems,
  ɵvaluesOf as valuesOf,
  type ɵPicturesState as PicturesState,
} from 'ngx-image-intake/core';
import { sameContent } from '../../config/settings';

/** What a link needs of its store. */
export interface LinkedStore {
  readonly current: PicturesState;
  state(): PicturesState;
  errors(): ValidationErrors | null;
  link?: FormLink;
  write(value: unknown, reset: boolean): void;
  redeliver(): void;
  inherit(earlier: LinkedStore): void;
  clear(): Promise<void>;
}

/** The way to the form through a field that is on the page. */
export interface Accessor {
  change(value: unknown): void;
  /** Has the view around the field checked again. */
  refresh(): void;
}

/** Carries values and errors between a store and one control, with or without a field in between. */
export abstract class FormLink {
  accessor?: Accessor;
  /** Whether the control comes and goes with its field, while the app's model stays. */
  protected isTransient = false;
  /** Tells apart the models of transient controls. */
  protected name = '';
  /** The items of the value that the form has. */
  protected held?: unknown[];
  private delivered?: unknown[];
  private reported: ValidationErrors | null = null;

  constructor(
    public store: LinkedStore,
    /** What it is bound to. */
    readonly target: unknown,
  ) {}

  /** Gives the store the form's first value. */
  abstract start(): void;
  /** The form has called the field's `writeValue`. */
  abstract written(value: unknown): void;
  /** The control to give errors to, where the form does not follow signals. */
  protected abstract control(): AbstractControl | undefined;
  protected abstract send(value: unknown): void;

  attach(accessor: Accessor): void {
    this.accessor = accessor;
  }

  detach(): void {
    this.accessor = undefined;
  }

  /** Takes over from the link of an earlier field, if both stand for the same model. */
  succeed(earlier: FormLink, onlyShows: boolean): boolean {
    const succeeds = this.isTransient && earlier.isTransient && (onlyShows || this.name === earlier.name);
    if (succeeds) [this.held, this.name] = [earlier.held, earlier.name];
    return succeeds;
  }

  /** Ends the links that earlier fields have left on the same control. An onlooker lets their work go on. */
  takeOver(): void {
    for (const other of this.others()) {
      if (other.accessor || (this.isOnlooker() && !other.isOnlooker())) continue;
      other.displaced();
      this.store.inherit(other.store);
    }
  }

  /** Another field has taken the control. */
  displaced(): void {
    if (this.store.link === this) this.store.link = undefined;
  }

  /** Gives the store the form's records again, which it could not read without an adapter. */
  reread(): void {
    const { held } = this;
    if (held?.some(isRecord)) this.store.write(held, false);
  }

  /** Whether the app's model lacks a value that only a field can give it. */
  lags(): boolean {
    return false;
  }

  deliver(value: unknown): void {
    this.delivered = listOf(value);
    this.send(value);
  }

  /** For a validator. */
  errors(): ValidationErrors | null {
    return (this.reported = this.store.errors());
  }

  hasOldErrors(): boolean {
    const control = this.control();
    return !!control && !control.disabled && !sameContent(this.store.errors(), this.reported);
  }

  /** Emits `statusChanges` but no `valueChanges`, so that an app that saves on change does not save again. */
  revalidate(): void {
    const control = this.control();
    if (control && this.hasOldErrors()) {
      // A silent update would silence the answer of an async validator too.
      const emitEvent = hasAsyncValidator(control);
      control.updateValueAndValidity({ emitEvent });
      if (!emitEvent) control.setErrors(control.errors);
    }
    this.accessor?.refresh();
  }

  /** Passes the app's value on, unless it is only the form's old one, while a newer waits to be taken. */
  protected take(value: unknown, reset: boolean): void {
    const items = listOf(value);
    const isOld = !!this.held && sameItems(items, this.held) && this.isBehind();
    // An app may reset a form to its own value, to mark it as saved.
    const isSaved = reset && items.length > 0 && sameItems(items, this.delivered ?? []);
    this.held = items;
    if (isOld && !reset) return this.store.redeliver();
    if (!sameItems(items, this.delivered ?? [])) this.delivered = undefined;
    this.store.write(value, reset && !isSaved);
    if (isSaved) void this.store.clear();
  }

  protected isBehind(): boolean {
    return !sameItems(this.held ?? [], valuesOf(this.store.current));
  }

  /** The other links to the same control. */
  protected others(): FormLink[] {
    return [];
  }

  private isOnlooker(): boolean {
    const { onlyShows, uploads } = this.store.current.settings;
    return onlyShows && !uploads;
  }
}

function hasAsyncValidator(control: AbstractControl | null): boolean {
  return !!control && (!!control.asyncValidator || hasAsyncValidator(control.parent));
}

export function listOf(value: unknown): unknown[] {
  return [value].flat().filter(Boolean);
}
