/** Texts of the cropper and the full view. */
export interface EditorTexts {
  close?: string;
}
