import { DestroyRef, Injector, computed, effect, inject, signal, untracked } from '@angular/core';
import { NgControl, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { reportToSignalForms } from '../angular-internals/report-to-signal-forms';
import type { AppStore } from '../store/app-store';
import { AccessorLink } from '../store/forms/accessor-link';
import { linkTo, targetOfField, type FormTarget } from '../store/forms/form-target';
import type { PictureStore } from '../store/picture-store';
import { Store, storeOf } from '../store/store';
import type { StoreView } from '../store/store-users';

/** Keeps a field attached to the store of its control, as the control or the `[store]` is swapped. */
export class FieldBinding {
  private readonly injector = inject(Injector);
  private readonly given = computed(() => (this.givenStore() as AppStore | null) ?? undefined);
  /** The store that the field shows, or showed last. The first is for a control that has none yet. */
  private readonly shown = signal(new Store(this.injector));
  private attached?: { given: AppStore | undefined; control: object };
  readonly store = this.shown.asReadonly();
  /** Told by the control's error, since naming `Validators` would put them all in every app's first load. */
  readonly lacksRequired = signal(false);
  private readonly view: StoreView;
  /** Stands for the control of a field that has none. It is not the field, which its store would keep alive. */
  private readonly formless = {};

  constructor(
    private readonly givenStore: () => PictureStore | null | undefined,
    view: Omit<StoreView, 'control'>,
  ) {
    this.view = { ...view, control: () => this.target()?.control };
    reportToSignalForms(() => this.store().signals.errors());
    // A store's own `control` may change while nothing checks the field.
    effect(() => this.given()?.store() && untracked(() => this.attached && this.follow()));
    inject(DestroyRef).onDestroy(() => this.detach());
  }

  /** Call whenever the inputs or the form may have changed. */
  follow(): void {
    untracked(() => {
      const target = this.target();
      if (!target) return;
      this.lacksRequired.set(!!this.directive()?.errors?.['required']);
      if (this.isAttachedTo(target)) return this.store().update();
      this.detach();
      this.attach(target);
    });
  }

  /** For a call from the form, which may come before the field has all of its inputs. */
  followIfAttached(): void {
    if (!this.attached) return;
    const isSwapped = this.attached.control !== untracked(() => this.target())?.control;
    if (!isSwapped || !this.attached.given) return this.follow();
    // A form group swaps its controls before the field hears whether its store is another one too.
    untracked(() => this.detach());
    this.view.refresh();
  }

  written(value: unknown): void {
    const target = untracked(() => this.target());
    if (target?.kind === 'accessor') this.follow();
    const { link } = untracked(this.store);
    if (this.attached && link?.control === target?.control) link?.written(value);
  }

  validate(control: AbstractControl): ValidationErrors | null {
    const target = untracked(() => this.target());
    // Signal Forms follows the signals that this reads.
    if (target?.kind === 'signal') return this.store().signals.errors();
    const before = untracked(this.store).link;
    if (target?.kind === 'accessor') this.follow();
    // A form group swaps its controls outside change detection.
    else if (target?.control === control) this.followIfAttached();
    const { link } = untracked(this.store);
    if (link instanceof AccessorLink) link.askedBy = control;
    // A control asks its link for the errors by itself, from its next validation on.
    else if (link === before) return null;
    return link?.errors() ?? null;
  }

  private isAttachedTo({ control, kind }: FormTarget): boolean {
    const [store, given] = [this.store(), this.given()];
    if (this.attached?.control !== control || this.attached.given !== given) return false;
    if (store.link?.control === control) return true;
    if (kind === 'accessor' && given?.store().link?.isTransient === false) return given.store() === store;
    // Of two fields that bring one store their own models, the later has it for as long as it is there.
    return !!store.link?.isTransient && !!store.accessor();
  }

  private attach(target: FormTarget): void {
    const [given, last] = [this.given(), this.store()];
    given?.update('rendering');
    const isUnused = !last.link && !last.current.start;
    const store =
      given?.storeFor(target, this.view.isReview()) ??
      storeOf(target.control) ??
      (isUnused ? last : new Store(this.injector));
    this.attached = { given, control: target.control };
    this.shown.set(store);
    store.addView(this.view);
    // A field without a form of its own shows whatever control the store has.
    const onlyShows = target.kind === 'accessor' && store.link?.isTransient === false;
    if (!onlyShows && store.link?.control !== target.control) store.connect(linkTo(store, target));
    store.update();
  }

  private detach(): void {
    if (!this.attached) return;
    this.attached = undefined;
    untracked(() => this.store().removeView(this.view));
  }

  private target(): FormTarget | undefined {
    return targetOfField(this.directive(), this.formless);
  }

  // Not injected earlier, because the directive depends on its accessor.
  private directive(): NgControl | null {
    return this.injector.get(NgControl, null, { self: true, optional: true });
  }
}
