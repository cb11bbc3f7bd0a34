import { isAllowed, place, wholeSize } from './constraints';
import type { CropState } from './crop-state';
import type { Rect, Size } from './image-edit';
import { centreOf, type Point } from './matrix';

/** The sides that move: -1 is left or top, 1 is right or bottom, and 0 is neither. */
export type Handle = [x: number, y: number];

/** The crop at a new size, with the side or corner opposite the handle held still. */
function anchored(state: CropState, [sideX, sideY]: Handle, size: Size): Rect {
  const { crop } = state;
  const moved = {
    x: crop.x + Math.trunc(((crop.width - size.width) * (1 - sideX)) / 2),
    y: crop.y + Math.trunc(((crop.height - size.height) * (1 - sideY)) / 2),
    ...size,
  };
  // A fixed ratio makes an edge's neighbours grow too. They may slide rather than stop at the picture's edge.
  const slid = state.ratio ? place(state, size, centreOf(moved)) : moved;
  return (!sideX || slid.x === moved.x) && (!sideY || slid.y === moved.y) ? slid : moved;
}

/** The last allowed crop on the way from share 0 to share 1. */
function furthest(state: CropState, cropAt: (share: number) => Rect): Rect {
  let best = state.crop;
  for (let low = 0, high = 1, share = 1; high - low > 1e-6; share = (low + high) / 2) {
    const crop = cropAt(share);
    if (isAllowed(state, crop)) [low, best] = [share, crop];
    else high = share;
  }
  return best;
}

/** Drags a handle as far as is allowed. */
export function resizeCrop(state: CropState, handle: Handle, [dx, dy]: Point): Rect {
  const { crop, ratio } = state;
  const [growX, growY] = [dx * handle[0], dy * handle[1]];
  if (ratio) {
    // A corner goes to the point of the diagonal that is nearest to the pointer.
    const corner = (ratio * (growX * ratio + growY)) / (ratio * ratio + 1);
    const grow = handle[0] && handle[1] ? corner : growX + growY * ratio;
    return furthest(state, (share) => anchored(state, handle, wholeSize(crop.width + grow * share, ratio)));
  }
  // Once one side is stopped, the other goes on alone.
  for (const [onX, onY] of [
    [1, 1],
    [1, 0],
    [0, 1],
  ]) {
    const { width, height } = state.crop;
    const from = state;
    const reached = furthest(from, (share) =>
      anchored(from, handle, {
        width: Math.round(width + (crop.width + growX - width) * share * onX),
        height: Math.round(height + (crop.height + growY - height) * share * onY),
      }),
    );
    state = { ...state, crop: reached };
  }
  return state.crop;
}
