import {
  ɵcheckMarks as checkMarks,
  ɵplanRender as planRender,
  type IntakeError,
  type ɵCropState as CropState,
  type ɵMarkup as Markup,
} from 'ngx-image-intake/core';
import type { Placed } from './mark-geometry';

/** An edit's marks and its focal point as one list, with the focal point last. */
export function placedIn({ marks = [], focus }: Markup): Placed[] {
  return focus ? [...marks, { type: 'focus', x: focus.x, y: focus.y }] : [...marks];
}

export function markupOf(placed: readonly Placed[]): Markup {
  const focus = placed.find((mark) => mark.type === 'focus');
  const marks = placed.filter((mark) => mark.type !== 'focus');
  return {
    marks: marks.length ? marks : undefined,
    focus: focus && { x: Math.round(focus.x), y: Math.round(focus.y) },
  };
}

/** The error that a render would give for a state's marks or focal point. */
export function faultOf(state: CropState | null): IntakeError | null {
  if (!state) return null;
  try {
    checkMarks(state.markup.marks ?? []);
    planRender(state.picture, { focus: state.markup.focus });
    return null;
  } catch (error) {
    return error as IntakeError;
  }
}
