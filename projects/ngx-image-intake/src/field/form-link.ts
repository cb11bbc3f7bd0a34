import { ChangeDetectorRef, NgZone, inject } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { sameContent } from '../config/settings';
import { reportToSignalForms } from '../validators/report-to-signal-forms';

/** Keeps a form control in step with a field whose errors change without its value. */
export class FormLink {
  onChange?: (value: unknown) => void;
  onTouched?: () => void;
  private control?: AbstractControl;
  private emitted?: { value: unknown; content: unknown[] };
  private reported: ValidationErrors | null = null;
  private readonly zone = inject(NgZone);
  private readonly view = inject(ChangeDetectorRef);

  constructor(private readonly errors: () => ValidationErrors | null) {
    reportToSignalForms(errors);
  }

  validate(control: AbstractControl): ValidationErrors | null {
    this.control = control;
    return (this.reported = this.errors());
  }

  emit(value: unknown): void {
    this.emitted = { value, content: [value].flat() };
    this.onChange?.(value);
  }

  /** Whether a written value is only the field's last change, or a store's copy of it, coming back. */
  isEcho(value: unknown): boolean {
    const { emitted } = this;
    const content = [value].flat();
    // A new empty list is a reset.
    const echo =
      !!value &&
      (value === emitted?.value || content.length > 0) &&
      content.length === emitted?.content.length &&
      content.every((one, at) => one === emitted.content[at]);
    if (!echo) this.emitted = undefined;
    return echo;
  }

  touch(): void {
    this.zone.run(() => {
      this.onTouched?.();
      this.view.markForCheck();
    });
  }

  /** Emits `statusChanges` but no `valueChanges`, so that an app that saves on change does not save again. */
  revalidate(): void {
    const { control } = this;
    // Signal Forms' stand-in for a control has no `setErrors`, and follows signals by itself.
    if (!control?.setErrors || control.disabled || sameContent(this.errors(), this.reported)) return;
    this.zone.run(() => {
      // A silent update would silence the answer of an async validator too.
      control.updateValueAndValidity({ emitEvent: !!control.asyncValidator });
      if (!control.asyncValidator) control.setErrors(control.errors);
      this.view.markForCheck();
    });
  }
}
