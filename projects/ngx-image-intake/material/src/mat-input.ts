import {
  Directive,
  ElementRef,
  effect,
  inject,
  input,
  signal,
  untracked,
  type AfterContentChecked,
  type OnDestroy,
} from '@angular/core';
import { FormGroupDirective, NgControl, NgForm, Validators } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MAT_FORM_FIELD, MatFormFieldControl } from '@angular/material/form-field';
import { IntakeImageField } from 'ngx-image-intake';
import { Subject, type Observable } from 'rxjs';
import { isOnlyWaiting } from './only-waiting';

/** What `mat-form-field` draws. */
interface Shown {
  focused: boolean;
  required: boolean;
  disabled: boolean;
  errorState: boolean;
  describedBy?: string;
}

/** Makes an image field the control of the `mat-form-field` around it. */
@Directive({
  selector: 'intake-image-field[intakeMatInput]',
  providers: [{ provide: MatFormFieldControl, useExisting: IntakeMatInput }],
  host: {
    '[attr.aria-labelledby]': 'ariaLabelledby() ?? formField?.getLabelId()',
    // A filled form field leaves room for a line of text only.
    '[style.margin-block.px]': 'formField?.appearance === "fill" ? 8 : null',
    // The field's own marks turn red together with the form field.
    '[style.--_missing]': 'errorState ? "var(--_error)" : "initial"',
    '(focusin)': 'hasFocus.set(true)',
    '(focusout)': 'hasFocus.set(element.contains($any($event.relatedTarget)))',
  },
})
export class IntakeMatInput implements MatFormFieldControl<unknown>, AfterContentChecked, OnDestroy {
  /** Decides when errors are shown. Default: the `ErrorStateMatcher` that is provided. */
  readonly errorStateMatcher = input<ErrorStateMatcher | null>();
  /** Names the field in place of the `mat-label`. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of the app's own descriptions. Those of the hints and errors are added. */
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly formField = inject(MAT_FORM_FIELD, { optional: true });
  protected readonly hasFocus = signal(false);
  private readonly field = inject(IntakeImageField, { self: true });
  private readonly defaultMatcher = inject(ErrorStateMatcher);
  private readonly form =
    inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
  private readonly changes = new Subject<void>();
  private readonly shown = signal<Shown>({
    focused: false,
    required: false,
    disabled: false,
    errorState: false,
  });

  readonly ngControl = inject(NgControl, { self: true, optional: true });
  readonly stateChanges: Observable<void> = this.changes;
  readonly controlType = 'intake-image-field';
  readonly placeholder = '';
  /** An empty field has a button where the label would rest. */
  readonly shouldLabelFloat = true;
  /** `for` cannot name a group. */
  readonly disableAutomaticLabeling = true;

  constructor() {
    effect(() => this.update());
  }

  get id(): string {
    return this.element.id;
  }

  get value(): unknown {
    return this.ngControl?.value ?? null;
  }

  get empty(): boolean {
    return !this.field.pictures().length;
  }

  get focused(): boolean {
    return this.shown().focused;
  }

  get required(): boolean {
    return this.shown().required;
  }

  get disabled(): boolean {
    return this.shown().disabled;
  }

  get errorState(): boolean {
    return this.shown().errorState;
  }

  get userAriaDescribedBy(): string | undefined {
    return this.shown().describedBy;
  }

  /** A `FormControl` and a matcher have no signals to follow. */
  ngAfterContentChecked(): void {
    this.update();
  }

  ngOnDestroy(): void {
    this.changes.complete();
  }

  setDescribedByIds(ids: string[]): void {
    if (ids.length) this.element.setAttribute('aria-describedby', ids.join(' '));
    else this.element.removeAttribute('aria-describedby');
  }

  /** The label opens the chooser, as any label of the field does. The room around the field only gives it the focus. */
  onContainerClick(event: MouseEvent): void {
    const path = event.composedPath() as Element[];
    if (path.includes(this.element)) return;
    if (path.some(({ id }) => id === this.formField?.getLabelId())) this.field.choose();
    else if (!this.hasFocus()) this.field.focus();
  }

  private update(): void {
    const [next, last] = [this.read(), untracked(this.shown)];
    if ((Object.keys(next) as (keyof Shown)[]).every((key) => next[key] === last[key])) return;
    this.shown.set(next);
    untracked(() => this.changes.next());
  }

  private read(): Shown {
    const { field } = this;
    const control = this.ngControl?.control ?? null;
    const matcher = this.errorStateMatcher() ?? this.defaultMatcher;
    const disabled = field.disabled() || !!control?.disabled;
    return {
      disabled,
      focused: this.hasFocus() && !disabled,
      required: field.required() || !!control?.hasValidator(Validators.required),
      errorState: !isOnlyWaiting(control?.errors, field.busy()) && matcher.isErrorState(control, this.form),
      describedBy: this.ariaDescribedby() ?? undefined,
    };
  }
}
