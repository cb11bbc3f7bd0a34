import type { AbstractControl, AsyncValidatorFn, ValidationErrors } from '@angular/forms';
import {
  ɵcheckValueCount as checkValueCount,
  ɵcheckValueFiles as checkValueFiles,
  ɵholdsFiles as holdsFiles,
  ɵreportSettings as reportSettings,
  type ImageRules,
  type ImageValue,
  type ImageValueError,
  type IntakeLimits,
  type WithNulls,
} from 'ngx-image-intake/core';
import { Observable, from, map, of } from 'rxjs';

/** The rules as validators for reactive forms. */
export const ImageValidators = {
  /**
   * An async validator. Each broken rule is a key of the control's errors, and holds the first
   * `ImageValueError` of its kind. A file that is not a valid picture has the key `image`.
   */
  rules(rules: WithNulls<ImageRules> = {}, limits: WithNulls<IntakeLimits> = {}): AsyncValidatorFn {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      reportSettings('rules', rules);
      reportSettings('limits', limits);
    }
    return ({ value }: AbstractControl<ImageValue>) => {
      const countErrors = checkValueCount(value, rules);
      // Answered at once, so that a form with nothing to read is never pending.
      if (!holdsFiles(value)) return of(byKind(countErrors));
      return new Observable<ValidationErrors | null>((subscriber) => {
        const controller = new AbortController();
        subscriber.add(() => controller.abort());
        return from(checkValueFiles(value, rules, { limits, signal: controller.signal }))
          .pipe(map((errors) => byKind([...countErrors, ...errors])))
          .subscribe(subscriber);
      });
    };
  },
};

function byKind(errors: ImageValueError[]): ValidationErrors | null {
  if (!errors.length) return null;
  const result: ValidationErrors = {};
  for (const error of errors) result[error.kind] ??= error;
  return result;
}
