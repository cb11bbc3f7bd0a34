import { DOCUMENT, computed, effect, untracked, type EffectRef } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import {
  addBinding,
  isResetBySameValue,
  type SignalField,
} from '../../angular-internals/signal-form-binding';
import { errorsOf } from '../state/derive';
import { reduce } from '../state/reduce';
import { FormLink, type LinkedStore } from './form-link';

/** The link to a field of a signal form. */
export class SignalFormLink extends FormLink {
  /** The form's value, as the store last saw or set it. */
  private seen: unknown;
  /** The last value that passed through the field's accessor, either way. */
  private passed: unknown;
  private hadAccessor = false;
  private watcher?: EffectRef;
  private removeBinding?: () => void;
  /** Taken early: an app that ends, as after each render on a server, destroys its injector before its views. */
  private readonly document: Document;

  constructor(
    store: LinkedStore,
    override readonly control: SignalField,
  ) {
    super(store, control);
    this.document = store.injector.get(DOCUMENT);
  }

  start(): void {
    this.seen = untracked(() => this.read());
    this.take(this.seen, 'first');
  }

  override stop(): void {
    this.watch(false);
    this.bind(false);
  }

  override written(value: unknown): void {
    const isReset = isResetBySameValue() && value === this.passed;
    this.passed = value;
    if (isReset) this.takeReset(value);
    else this.takeIfNew(value);
  }

  override catchUp(): void {
    this.takeIfNew(untracked(() => this.read()));
  }

  override usersChanged(): void {
    const hasAccessor = !!this.store.accessor();
    if (hasAccessor && !this.hadAccessor) this.passed = untracked(() => this.read());
    this.hadAccessor = hasAccessor;
    this.bind(!hasAccessor);
    // An effect would keep a paused store, and all its files, for as long as the app runs.
    this.watch(this.store.current.presence !== 'paused');
  }

  override isDisabled(): boolean {
    try {
      return this.control.disabled();
    } catch {
      return false;
    }
  }

  send(value: unknown, quiet: boolean): void {
    this.seen = this.passed = value;
    const accessor = this.store.accessor();
    if (accessor && !quiet) return accessor.change(value);
    // The field will be written to with this value, which is no reset.
    this.passed = undefined;
    this.control.value.set(value);
    if (!quiet) this.control.markAsDirty();
  }

  protected validated(): undefined {
    return undefined;
  }

  private watch(wanted: boolean): void {
    if (wanted === !!this.watcher) return;
    this.watcher?.destroy();
    const follow = (): void => {
      this.isDisabled();
      this.takeIfNew(this.read());
      this.store.update();
    };
    this.watcher = wanted ? untracked(() => effect(follow, { injector: this.store.injector })) : undefined;
  }

  /** A signal form takes its errors from its field's binding, so without a field the link has to be one. */
  private bind(wanted: boolean): void {
    if (wanted === !!this.removeBinding) return;
    this.removeBinding?.();
    this.removeBinding = undefined;
    if (!wanted) return;
    this.removeBinding = addBinding(this.control, {
      element: this.document.createElement('div'),
      errors: computed(() => this.errorsWith(this.read())),
      reset: () => this.takeReset(this.read()),
    });
  }

  /** The errors that the store will have once it has taken this value. */
  private errorsWith(value: unknown): ValidationErrors | null {
    const state = this.store.signals.state();
    return errorsOf(value === this.seen ? state : reduce(state, { type: 'written', value, kind: 'set' }));
  }

  private takeReset(value: unknown): void {
    this.seen = value;
    untracked(() => this.take(value, 'reset'));
  }

  private takeIfNew(value: unknown): void {
    if (value === this.seen) return;
    this.seen = value;
    untracked(() => this.take(value, 'set'));
  }

  /** A field whose item has left its array can no longer be read. */
  private read(): unknown {
    try {
      return this.control.controlValue();
    } catch {
      return this.seen;
    }
  }
}
