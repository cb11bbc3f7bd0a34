import { checkCount } from '../rules/check-count';
import type { RuleViolation } from '../rules/image-rules';
import { isLocal, settledOf, type Settled } from './picture';
import type { PicturesState } from './state';

export function settledPictures({ pictures }: PicturesState): Settled[] {
  return pictures.flatMap((picture) => settledOf(picture) ?? []);
}

export function valuesOf(state: PicturesState): unknown[] {
  return settledPictures(state).map((picture) => picture.value);
}

/** The form's value. */
export function valueOf(state: PicturesState): unknown {
  const values = valuesOf(state);
  return state.settings.multiple ? values : (values[0] ?? null);
}

/** What is wrong with the number of pictures. Too many count only where the user has added one. */
export function countViolations(state: PicturesState): RuleViolation[] {
  if (state.presence === 'closed') return [];
  const settled = settledPictures(state);
  const { minFiles, maxFiles } = state.settings.rules;
  const hasPick = settled.some((picture) => picture.origin.passed);
  return checkCount(settled.length, hasPick ? { minFiles, maxFiles } : { minFiles });
}

/**
 * The form's errors. Work under way is an error rather than a pending state, which
 * `if (form.invalid) return` would let through.
 */
export function errorsOf(state: PicturesState): Record<string, unknown> | null {
  const { pictures, picks, removals, settings, presence } = state;
  const settled = settledPictures(state);
  const errors: Record<string, unknown> = {};
  if (picks.length || removals.length || pictures.some((picture) => 'order' in picture))
    errors['preparing'] = true;
  if (settled.some((picture) => picture.state === 'uploading')) errors['uploading'] = true;
  if (settled.some((picture) => picture.state === 'uploadFailed')) errors['uploadFailed'] = true;

  const unfit = pictures.find((picture) => picture.state === 'unfit');
  if (unfit) {
    const { code, message, key, params } = unfit.refusal.error;
    errors['invalidPicture'] = { index: settled.indexOf(unfit.kept), code, message, key, params };
  }
  const index = settled.findIndex((picture) => lacksCaption(picture));
  if (index >= 0 && settings.captionRequired && presence !== 'closed') errors['captionRequired'] = { index };
  for (const { rule, ...facts } of countViolations(state)) errors[rule] = { kind: rule, ...facts };
  return Object.keys(errors).length ? errors : null;
}

function lacksCaption(picture: Settled): boolean {
  return (isLocal(picture) || !!picture.record) && !picture.caption.trim();
}
