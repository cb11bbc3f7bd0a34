/** Texts of the cropper and the full view. Their English loads with the code that shows them. */
export interface EditorTexts {
  /** The name of the full view. */
  viewTitle?: string;
  close?: string;
  previous?: string;
  next?: string;
  download?: string;
  retry?: string;
  loading?: string;
  /** Which picture of how many is on view. `position` starts at 1. */
  position?(position: number, count: number): string;
}
