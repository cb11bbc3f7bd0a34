import type { ValidationErrors } from '@angular/forms';

/** The errors that work under way causes, or may yet cure. */
const PASSING = ['preparing', 'uploading', 'required', 'minFiles'];

/** Whether a control is invalid only because its field is still at work, which is no mistake of the user's. */
export function isOnlyWaiting(errors: ValidationErrors | null | undefined, isBusy: boolean): boolean {
  const keys = Object.keys(errors ?? {});
  return isBusy && keys.length > 0 && keys.every((key) => PASSING.includes(key));
}
