import { isBlob } from '../files/files';
import { settledPictures } from './derive';
import { isLocal } from './picture';
import type { PicturesState } from './state';

/** What JSON makes of a file. */
export function isBlank(item: unknown): boolean {
  return !!item && Object.getPrototypeOf(item) === Object.prototype && !Object.keys(item).length;
}

/**
 * The items of a value that an autosave has written back through JSON in mid-upload, with the files in their
 * places again. Only where a URL or a record is to come, since the form never gets the file itself back.
 */
export function withFilesForBlanks(items: unknown[], state: PicturesState): unknown[] {
  const { uploads, storedUrl, adapter } = state.settings;
  if (!uploads || !(storedUrl || adapter) || !items.some(isBlank)) return items;
  const written = items.map((item) => JSON.stringify(item));
  const files = settledPictures(state)
    .filter(isLocal)
    .filter(({ value }) => isBlob(value) || !written.includes(JSON.stringify(value)))
    .map(({ value, parts }) => (isBlob(value) ? value : parts[0].file));
  return items.map((item) => (isBlank(item) && files.shift()) || item);
}
