import { checkCount, type RuleViolation } from 'ngx-image-intake/core';
import { isLocal, settledOf, type Settled } from './picture';
import type { PicturesState } from './state';
import { isAnswered } from './uploads';
import { isRecord } from './value-items';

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
  const { pictures, removals, settings, presence } = state;
  const settled = settledPictures(state);
  const errors: Record<string, unknown> = {};
  if (removals.length || awaitsFiles(state)) errors['preparing'] = true;
  if (settled.some((picture) => picture.state === 'uploading')) errors['uploading'] = true;
  const isStopped = (picture: Settled): boolean =>
    presence === 'paused' && !!settings.transport && picture.state === 'ready' && !isAnswered(picture);
  if (settled.some((picture) => picture.state === 'uploadFailed' || isStopped(picture)))
    errors['uploadFailed'] = true;

  const invalid = pictures.find((picture) => picture.state === 'invalid');
  if (invalid) {
    const { code, message, key, params } = invalid.refusal.error;
    errors['invalidPicture'] = { index: settled.indexOf(invalid.kept), code, message, key, params };
  } else if (!settings.adapter && !settings.unconfigured && state.form.held.some(isRecord)) {
    const message = 'The value has an item that is neither a file nor a URL. A record needs an `adapter`.';
    errors['invalidPicture'] = {
      index: state.form.held.findIndex(isRecord),
      code: 'invalid-options',
      message,
    };
  }
  const index = settled.findIndex((picture) => lacksCaption(picture));
  if (index >= 0 && settings.captions === 'required' && settings.adapter?.withCaption)
    errors['captionRequired'] = { index };
  for (const { rule, ...facts } of countViolations(state)) errors[rule] = { kind: rule, ...facts };
  return Object.keys(errors).length ? errors : null;
}

/** In a paused store, a pick that the user has yet to accept in the editor is kept, but holds no form up. */
function awaitsFiles({ pictures, picks, presence, settings }: PicturesState): boolean {
  const orders = pictures.flatMap((picture) => ('order' in picture ? picture.order : []));
  if (presence === 'paused' && settings.editOnPick) return orders.some(({ ask }) => !ask);
  return picks.length > 0 || orders.length > 0;
}

function lacksCaption(picture: Settled): boolean {
  return (isLocal(picture) || !!picture.record) && !picture.caption.trim();
}
