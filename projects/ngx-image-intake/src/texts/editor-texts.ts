import type { MarkTexts } from './mark-texts';

/** Texts of the cropper and the full view. Their English loads with the code that shows them. */
export interface EditorTexts extends ViewerTexts, MarkTexts {
  /** Said when the rules leave no crop after a quarter turn. */
  notOnItsSide?: string;
}

export interface ViewerTexts {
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
