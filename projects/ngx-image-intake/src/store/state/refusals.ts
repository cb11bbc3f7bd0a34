import { ɵisFile as isFile, type FileRefusal, type ImageSource } from 'ngx-image-intake/core';
import type { PicturesState } from './state';

/**
 * The refusals that stay when the user picks, edits or removes these files. A gallery keeps those of other files until
 * they are dismissed. One that names no file is about the action before, and so is every one of a single picture.
 */
export function refusalsAfter(
  { refusals, settings }: PicturesState,
  files: readonly (ImageSource | undefined)[],
): FileRefusal[] {
  const names = files.map((file) => isFile(file) && file.name);
  return settings.multiple ? refusals.filter(({ file }) => file && !names.includes(file.name)) : [];
}
