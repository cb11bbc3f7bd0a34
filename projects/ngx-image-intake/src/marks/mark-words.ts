import { computed, type Signal } from '@angular/core';
import {
  ɵeditMatrix as editMatrix,
  ɵmapRect as mapRect,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';
import { injectTexts } from '../texts/inject-texts';
import type { MarkTexts } from '../texts/mark-texts';
import type { FieldTexts } from '../texts/texts';
import { MARK_ENGLISH } from './mark-english';
import { boxOf, wholeRect, type Placed } from './mark-geometry';
import { MODES } from './mark-modes';

export type AllMarkTexts = FieldTexts & Required<MarkTexts>;

export function injectMarkTexts(): Signal<AllMarkTexts> {
  const texts = injectTexts();
  return computed(() => ({ ...MARK_ENGLISH, ...texts() }));
}

/** "Arrow", or "Text: Dent". */
export function nameOf(mark: Placed, texts: AllMarkTexts): string {
  const kind = texts[MODES[mark.type].text];
  return mark.type === 'text' ? texts.actionOn(kind, mark.text) : kind;
}

/** A mark's size and place, measured as the crop's are: in the picture as it is flipped and turned. */
export function whereIs(mark: Placed, state: CropState, texts: AllMarkTexts): string {
  return texts.cropSummary(wholeRect(mapRect(editMatrix(state.picture, state), boxOf(mark))), 0);
}
