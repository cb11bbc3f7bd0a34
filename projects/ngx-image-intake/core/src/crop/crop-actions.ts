import { allowedSize, isAllowed, place, settle, toPicture, widest } from './constraints';
import { normalAngle, type CropState } from './crop-state';
import { boundsOf } from './edit-matrix';
import type { Rect } from './image-edit';
import { centreOf, chain, clamp, invert, mapPoint, rectAround, type Point } from './matrix';
import { resizeCrop, type Handle } from './resize-crop';

export type { Handle };

/** Distances and points are in pixels of the bounding box. */
export type CropAction =
  | { move: Point }
  | { resize: Point; handle: Handle }
  | { zoom: number; about?: Point }
  | { turn: number }
  | { tilt: number }
  | { flip: 'x' | 'y' }
  | { ratio: number | null };

function zoom(state: CropState, factor: number, about = centreOf(state.crop)): Rect | undefined {
  const { crop, rules } = state;
  const shape = state.ratio ?? crop.width / crop.height;
  const size = allowedSize({ ...state, ratio: shape }, { width: crop.width / factor, height: 0 });
  // Without a rule, zooming in still ends before a frame of single pixels.
  if (!size || (factor > 1 && Math.min(size.width, size.height) < (rules.minWidth ? 1 : 8))) return undefined;
  const centre = centreOf(crop).map(
    (at, axis) => about[axis] + ((at - about[axis]) * size.width) / crop.width,
  );
  return place(state, size, centre as Point);
}

/** Gives the picture a new angle, and keeps the frame on the same spot of it. */
function rotateTo(state: CropState, rotate: number, tilt: number): CropState | undefined {
  const base = state.base ?? state;
  const next = { ...base, rotate: normalAngle(rotate), tilt, base, markup: state.markup };
  const centre = mapPoint(chain(toPicture(base), invert(toPicture(next))), centreOf(base.crop));
  let { width, height } = base.crop;
  if (Math.round((next.rotate - tilt - base.rotate + base.tilt) / 90) % 2) {
    const gain =
      base.ratio && widest({ ...base, rotate: base.rotate + 90 }, base.ratio) / widest(base, base.ratio);
    [width, height] = gain ? [width * gain, height * gain] : [height, width];
  }
  const crop = settle(next, rectAround(centre, width, height));
  return crop && { ...next, crop };
}

/** Where the rules leave no crop at an angle, the picture stops at the last angle that has one. */
function tiltTo(state: CropState, degrees: number): CropState | undefined {
  const goal = clamp(degrees, -45, 45);
  for (let short = 0; short <= Math.abs(goal - state.tilt); short += 0.5) {
    const tilt = Math.round((goal - Math.sign(goal - state.tilt) * short) * 100) / 100 + 0;
    const next = rotateTo(state, state.rotate - state.tilt + tilt, tilt);
    if (next) return next;
  }
  return undefined;
}

/** Mirrors what is on the screen. That reverses the rotation, since an edit flips first. */
function flip(state: CropState, axis: 'x' | 'y'): CropState | undefined {
  const { crop, flipX, flipY } = state;
  const bounds = boundsOf(state.picture, state.rotate);
  const next = { ...state, rotate: normalAngle(-state.rotate), tilt: 0 - state.tilt };
  return axis === 'x'
    ? withCrop({ ...next, flipX: !flipX }, { ...crop, x: bounds.width - crop.x - crop.width })
    : withCrop({ ...next, flipY: !flipY }, { ...crop, y: bounds.height - crop.y - crop.height });
}

/** The new shape fills as much of the room that it has as the old one did. */
function reshape(state: CropState, ratio: number | null): CropState | undefined {
  const { crop } = state;
  const shape = crop.width / crop.height;
  const width = ratio ? (crop.width / widest(state, shape)) * widest(state, ratio) : crop.width;
  const next = { ...state, ratio };
  return withCrop(next, settle(next, rectAround(centreOf(crop), width, width / (ratio ?? shape))));
}

function withCrop(state: CropState, crop: Rect | undefined): CropState | undefined {
  return crop && { ...state, crop, base: undefined };
}

function attempt(state: CropState, action: CropAction): CropState | undefined {
  if ('move' in action) {
    const [x, y] = centreOf(state.crop);
    return withCrop(state, place(state, state.crop, [x + action.move[0], y + action.move[1]]));
  }
  if ('resize' in action) return withCrop(state, resizeCrop(state, action.handle, action.resize));
  if ('zoom' in action) return withCrop(state, zoom(state, action.zoom, action.about));
  if ('turn' in action) return rotateTo(state, state.rotate + 90 * Math.round(action.turn), state.tilt);
  if ('tilt' in action) return tiltTo(state, action.tilt);
  return 'flip' in action ? flip(state, action.flip) : reshape(state, action.ratio);
}

/** The state after an action. One that would leave no allowed crop changes nothing. */
export function applyAction(state: CropState, action: CropAction): CropState {
  const next = attempt(state, action);
  return next && isAllowed(next, next.crop) ? next : state;
}
