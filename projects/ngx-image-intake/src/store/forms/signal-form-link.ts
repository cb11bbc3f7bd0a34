import { VERSION, computed, effect, untracked } from '@angular/core';
import type { EffectRef, Injector, Signal, WritableSignal } from '@angular/core';
import { ɵerrorsOf as errorsOf, ɵstep as step } from 'ngx-image-intake/core';
import { FormLink, listOf, type Accessor, type LinkedStore } from './form-link';

/** The parts of a Signal Forms `FieldState` that are used here. That its bindings can be written is not public. */
export interface SignalField {
  value: WritableSignal<unknown>;
  controlValue: Signal<unknown>;
  fieldTree: unknown;
  formFieldBindings: Signal<readonly object[]> & Partial<Pick<WritableSignal<readonly object[]>, 'update'>>;
  markAsDirty(): void;
}

/** The link to a field of a signal form. */
export class SignalFormLink extends FormLink {
  private lastValue: unknown;
  /** The last value that passed through the field's accessor, either way. */
  private lastWritten: unknown;
  private watcher?: EffectRef;

  constructor(
    store: LinkedStore,
    override readonly target: SignalField,
    private readonly element: HTMLElement,
    /** Lives as long as the store. */
    private readonly injector: Injector,
  ) {
    super(store, target);
  }

  start(): void {
    this.lastValue = untracked(() => this.read());
    this.take(this.lastValue, true);
    this.takeOver();
    this.watcher = untracked(() => effect(() => this.catchUp(this.read()), { injector: this.injector }));
  }

  /** From Angular 22, a reset writes a value that has been written before, and nothing else does. */
  written(value: unknown): void {
    const isReset = VERSION.major !== '21' && value === this.lastWritten;
    this.lastWritten = value;
    if (isReset) this.take(value, true);
    else this.catchUp(value);
  }

  override attach(accessor: Accessor): void {
    super.attach(accessor);
    this.lastWritten = untracked(() => this.read());
    this.removeStandIn();
  }

  /** A signal form takes its errors from the field's binding, so another has to stand in for that. */
  override detach(): void {
    if (!this.accessor) return;
    super.detach();
    const errors = computed(() => {
      const state = step(this.store.state(), { type: 'written', value: this.read(), reset: false });
      const { fieldTree } = this.target;
      return Object.entries(errorsOf(state) ?? {}).map(([kind, context]) => ({ kind, context, fieldTree }));
    });
    const standIn = new StandIn(this, this.element, errors, () => this.take(this.read(), true));
    this.updateBindings((bindings) => [...bindings, standIn]);
  }

  override displaced(): void {
    super.displaced();
    this.watcher?.destroy();
    this.removeStandIn();
  }

  protected override others(): FormLink[] {
    return this.standIns().flatMap(({ link }) => (link === this ? [] : link));
  }

  protected control(): undefined {
    return undefined;
  }

  protected send(value: unknown): void {
    // The app may have set a value that no change detection has brought here yet.
    // If the store's value still counts after that, it comes again.
    if (this.catchUp(this.read())) return;
    this.lastValue = this.lastWritten = value;
    this.held = listOf(value);
    if (this.accessor) return this.accessor.change(value);
    this.target.value.set(value);
    this.target.markAsDirty();
  }

  private standIns(): StandIn[] {
    return untracked(this.target.formFieldBindings).filter((binding) => binding instanceof StandIn);
  }

  private removeStandIn(): void {
    const own = this.standIns().find(({ link }) => link === this);
    if (own) this.updateBindings((bindings) => bindings.filter((other) => other !== own));
  }

  /** Takes the form's value if it is a new one, and says whether it was. */
  private catchUp(value: unknown): boolean {
    if (value === this.lastValue) return false;
    this.lastValue = value;
    untracked(() => this.take(value, false));
    return true;
  }

  /** A field whose item has left its array can no longer be read. */
  private read(): unknown {
    try {
      return this.target.controlValue();
    } catch {
      return this.lastValue;
    }
  }

  private updateBindings(change: (bindings: readonly object[]) => readonly object[]): void {
    untracked(() => this.target.formFieldBindings.update?.(change));
  }
}

/** What a signal form asks of a binding. */
class StandIn {
  constructor(
    readonly link: SignalFormLink,
    readonly element: HTMLElement,
    readonly parseErrors: Signal<unknown[]>,
    readonly reset: () => void,
  ) {}

  focus(): void {
    // There is nothing on the page to take the focus.
  }
}
