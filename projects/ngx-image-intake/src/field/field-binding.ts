import {
  ChangeDetectorRef,
  DestroyRef,
  ElementRef,
  Injector,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { NgControl, type AbstractControl, type FormControl, type ValidationErrors } from '@angular/forms';
import type { ɵPictureSettings as PictureSettings, ɵWorkRunner as WorkRunner } from 'ngx-image-intake/core';
import { FieldStore, type StoreView } from '../store/field-store';
import { AccessorLink } from '../store/forms/accessor-link';
import { ControlLink } from '../store/forms/control-link';
import type { Accessor, FormLink } from '../store/forms/form-link';
import { SignalFormLink, type SignalField } from '../store/forms/signal-form-link';
import type { PictureStore } from '../store/picture-store';
import { reportToSignalForms } from '../validators/report-to-signal-forms';

export interface BoundField {
  givenStore(): PictureStore | null | undefined;
  settings(): PictureSettings;
  view: StoreView;
  /** Undefined until that code has loaded. */
  workRunner(): typeof WorkRunner | undefined;
  /** The store has a new value for the form. */
  change(value: unknown): void;
}

/** What Signal Forms gives in place of an `NgControl` has `field`. */
type Directive = NgControl & { field?: () => SignalField };

/** An `ngModel` is told by its `ngModelOptions` input, since naming the class would put it in every first load. */
function modelPathOf(directive: Directive): string | undefined {
  return 'options' in directive ? String(directive.path) : undefined;
}

/** Keeps a field joined to its store, and that store to the field's control, as either of them is swapped. */
export class FieldBinding {
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly own = signal(new FieldStore(this.injector));
  readonly store = computed(() => (this.field.givenStore() as FieldStore | null) ?? this.own());
  /** Told by the control's error, since naming `Validators` would put them all in every app's first load. */
  readonly lacksRequired = signal(false);
  private readonly accessor: Accessor;
  private joined?: { store: FieldStore; link: FormLink };

  constructor(private readonly field: BoundField) {
    const view = inject(ChangeDetectorRef);
    this.accessor = { change: (value) => this.change(value), refresh: () => view.markForCheck() };
    reportToSignalForms(() => this.store().errors());
    inject(DestroyRef).onDestroy(() => this.leave());
  }

  /** Call whenever the inputs or the form may have changed. */
  follow(): void {
    untracked(() => {
      const target = this.target();
      if (!target) return;
      this.lacksRequired.set(!!this.directive()?.errors?.['required']);
      const { joined } = this;
      if (joined && (joined.store !== this.store() || joined.link.target !== target)) {
        this.leave();
        if (joined.store === this.own()) this.own.set(new FieldStore(this.injector));
      }
      const store = this.store();
      // Of two fields that show one store, the later has it for as long as it is there.
      if (!this.joined || !store.view) this.join(store, target);
      else if (store.view === this.field.view) store.configure(this.field.settings());
    });
  }

  /** For a call from the form, which may come before the field has all of its inputs. */
  followIfJoined(): void {
    if (!this.joined) return;
    const isSwapped = this.joined.link.target !== untracked(() => this.target());
    if (!isSwapped || !untracked(() => this.field.givenStore())) return this.follow();
    // A form group swaps its controls before the field hears whether its store is another one too.
    untracked(() => this.leave());
    this.accessor.refresh();
  }

  written(value: unknown): void {
    const target = untracked(() => this.target());
    if (target === this) this.follow();
    const link = this.joined?.link;
    if (link && link.target === target) link.written(value);
  }

  validate(control: AbstractControl): ValidationErrors | null {
    const directive = this.directive();
    // Read first, since Signal Forms follows the signals that this reads.
    const errors = this.store().errors();
    if (directive?.field) return errors;
    const before = this.joined?.link;
    if (!directive) this.follow();
    // A form group swaps its controls outside change detection.
    else if (directive.control === control) this.followIfJoined();
    const link = this.joined?.link;
    if (link instanceof AccessorLink) link.validated = control;
    // A control asks its link for the errors by itself, from its next validation on.
    else if (link === before) return null;
    return link?.errors() ?? null;
  }

  private join(store: FieldStore, target: object): void {
    const link = store.link?.target === target ? store.link : this.linkTo(store, target);
    this.joined = { store, link };
    const workRunner = this.field.workRunner();
    if (workRunner) store.start(workRunner);
    if (link !== store.link) store.link?.detach();
    link.attach(this.accessor);
    store.show(this.field.view);
    if (link === store.link) store.configure(this.field.settings());
    else store.bind(link, this.field.settings());
  }

  private leave(): void {
    const store = this.joined?.store;
    this.joined = undefined;
    if (store?.view !== this.field.view) return;
    store.hide();
    if (store === untracked(this.own)) store.close();
  }

  private change(value: unknown): void {
    const { joined } = this;
    if (joined?.link.target === untracked(() => this.target())) return this.field.change(value);
    // The form has swapped its control, and this value is the old one's.
    this.followIfJoined();
    joined?.link.store.redeliver();
  }

  private linkTo(store: FieldStore, target: object): FormLink {
    const directive = this.directive();
    if (!directive) return new AccessorLink(store, target);
    if (directive.field)
      return new SignalFormLink(store, target as SignalField, this.element, store.injector);
    return new ControlLink(store, target as FormControl, modelPathOf(directive));
  }

  private target(): object | null {
    const directive = this.directive();
    return directive ? (directive.field?.() ?? directive.control) : this;
  }

  // Not injected earlier, because the directive depends on its accessor.
  private directive(): Directive | null {
    return this.injector.get(NgControl, null, { self: true, optional: true });
  }
}
