import { ChangeDetectorRef, NgZone, inject } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { sameContent } from '../config/settings';
import { reportToSignalForms } from '../validators/report-to-signal-forms';

/** Keeps a form control in step with a field whose errors change without its value. */
export class FormLink {
  onChange?: (value: unknown) => void;
  onTouched?: () => void;
  private control?: AbstractControl;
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
