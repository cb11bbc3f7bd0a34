/** Says, in development mode, that a part of Angular that this folder leans on has changed. */
export function warnOfChange(consequence: string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    console.warn(`ngx-image-intake: with this version of Angular, ${consequence}. Look for an update.`);
  }
}
