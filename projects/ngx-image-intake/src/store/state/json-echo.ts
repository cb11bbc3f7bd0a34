import { IntakeError, ɵisBlob as isBlob, type FileRefusal } from 'ngx-image-intake/core';
import { settledPictures } from './derive';
import { isLocal } from './picture';
import { refuse, withForm, type PicturesState } from './state';
import { isBlank, keyOf } from './value-items';

/** The items of a value that an autosave has written back through JSON, with the files in their places again. */
export function withFilesForBlanks(items: readonly unknown[], state: PicturesState): unknown[] {
  const written = new Set(items.map((value) => keyOf({ value }, state.settings)));
  const files = settledPictures(state)
    .filter(isLocal)
    .filter((picture) => !written.has(keyOf(picture, state.settings)))
    .map(({ value, parts }) => (isBlob(value) ? value : parts[0].file));
  return items.map((item) => (isBlank(item) && files.shift()) || item);
}

/** Tells the user of the pictures that the app saved as `{}`, once it is clear that no draft has them. */
export function reportBlanks(state: PicturesState): PicturesState {
  const { blanks } = state.form;
  if (!blanks || state.draft === 'awaited') return state;
  const lost = state.offer ? [] : Array.from({ length: blanks }, () => lostPicture());
  return refuse(withForm(state, { blanks: 0 }), lost);
}

/** For a picture that the user added on an earlier visit, and that neither the server nor the device has. */
export function lostPicture(file?: File): FileRefusal {
  const message = 'This picture was not kept. Add it again.';
  return {
    file,
    error: new IntakeError('file-unreadable', message, { key: 'error.notKept' }),
    violations: [],
  };
}
