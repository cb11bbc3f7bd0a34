import type { ValidationErrors } from '@angular/forms';
import { ɵcheckValueCount as checkValueCount, type ImageRules } from 'ngx-image-intake/core';
import type { FieldPictures } from './field-pictures';
import type { FieldUploads } from './field-uploads';

/** Work under way is an error rather than a pending state, which `if (form.invalid) return` would let through. */
export function fieldErrors(
  pictures: FieldPictures,
  uploads: FieldUploads,
  { minFiles }: ImageRules,
): ValidationErrors | null {
  const [tooFew] = checkValueCount(pictures.values(), { minFiles });
  const errors = {
    ...(pictures.working() && { preparing: true }),
    ...(uploads.open() && { uploading: true }),
    ...(uploads.failed() && { uploadFailed: true }),
    ...(tooFew && { minFiles: tooFew }),
  };
  return Object.keys(errors).length ? errors : null;
}
