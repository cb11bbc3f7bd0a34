import {
  ɵstartCrop as startCrop,
  type OpenImage,
  type RuleViolation,
  type ɵCropSession as CropSession,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';
import { whyNoCrop } from './first-crop';

/** The picture turned, under the first ratio on offer that has a crop at that angle. */
function underOtherRatio(
  state: CropState,
  quarters: number,
  ratios: (number | null)[],
): CropState | undefined {
  const { picture, rules, flipX, flipY, markup, overflow } = state;
  const edit = { flipX, flipY, rotate: state.rotate + 90 * quarters, ...markup };
  // Where `startCrop` finds no crop at an angle, it gives one at another.
  const hasTurned = (next?: CropState): boolean => !!next && Math.abs((next.rotate - edit.rotate) % 360) < 45;
  return ratios.map((ratio) => startCrop(picture, rules, ratio, edit, overflow)).find(hasTurned);
}

/**
 * Turns a session by quarters. Where the rules leave no crop at that angle, it takes another of the ratios, or else
 * goes a quarter further, so that every allowed result can be reached. It gives false if it had to go further.
 */
export function turnAsAllowed(session: CropSession, quarters: number, ratios: (number | null)[]): boolean {
  const before = session.state;
  const steps = Math.round(quarters);
  session.apply({ turn: steps });
  if (session.state !== before || !(steps % 2)) return true;
  const other = underOtherRatio(before, steps, ratios);
  if (other) session.jumpTo(other);
  else session.apply({ turn: steps + Math.sign(steps) });
  return !!other;
}

/** The rules that leave no crop of a ratio, for the picture as it stands or on its side. */
export function whyRefused(
  { blob, info }: OpenImage,
  { rules, rotate, tilt }: CropState,
  { ratio, onItsSide }: { ratio: number | null; onItsSide: boolean },
): RuleViolation[] {
  const isTurned = !!(Math.round((rotate - tilt) / 90) % 2);
  const sides = isTurned === onItsSide ? {} : { width: info.height, height: info.width };
  return whyNoCrop({ blob, info: { ...info, ...sides } }, { rules, ratios: [ratio] });
}
