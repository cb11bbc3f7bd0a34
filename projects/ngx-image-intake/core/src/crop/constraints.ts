// The one place that knows which crops are allowed.
import type { ImageRules } from '../rules/image-rules';
import { boundsOf } from './edit-matrix';
import type { Rect, Size } from './image-edit';
import {
  centreOf,
  chain,
  clamp,
  invert,
  mapPoint,
  mapRect,
  rectAround,
  rotation,
  translation,
} from './matrix';
import type { Matrix, Point } from './matrix';

/** All that decides where a crop may lie. */
export interface CropSpace {
  picture: Size;
  rules: ImageRules;
  /** Width ÷ height, or null for a free shape. */
  ratio: number | null;
  rotate: number;
  /** Whether the crop may go beyond the picture. */
  overflow?: boolean;
}

/** A tilted picture's edge is soft, so a crop keeps this far from it. */
const MARGIN = 0.5;
/** A margin that still holds after a position is rounded to whole pixels. */
const SAFE_MARGIN = 1.25;

/** How much larger than the picture a crop that overflows can be. A circle needs 1.42 to hold a square. */
const MOST_OVERFLOW = 1.5;

/** From the bounding box to the picture's own axes, with its centre at zero. */
export function toPicture({ picture, rotate }: CropSpace): Matrix {
  const [x, y] = centreOf(boundsOf(picture, rotate));
  return chain(translation(-x, -y), rotation(-rotate));
}

/** How far the centre of a crop of this size can go from the picture's centre. Negative if it cannot fit. */
function slack({ picture, rotate, overflow }: CropSpace, size: Size, margin: number): Point {
  const { width, height } = mapRect(rotation(rotate), { ...size, x: 0, y: 0 });
  if (overflow) {
    // One of the two keeps the other's centre. Under a tilt, only a crop's middle is sure to hold it.
    const middle = Math.min(size.width, size.height) / 1.5;
    const [across, down] = rotate % 90 ? [middle, middle] : [width, height];
    const inset = margin - MARGIN;
    return [Math.max(picture.width, across) / 2 - inset, Math.max(picture.height, down) / 2 - inset];
  }
  const inset = rotate % 90 ? margin : 0;
  return [(picture.width - width) / 2 - inset, (picture.height - height) / 2 - inset];
}

/** Whether a crop of this size has a place at all. */
function fits(space: CropSpace, size: Size, margin: number): boolean {
  if (!space.overflow) return Math.min(...slack(space, size, margin)) >= 0;
  const { width, height } = boundsOf(space.picture, space.rotate);
  return size.width <= Math.ceil(width * MOST_OVERFLOW) || size.height <= Math.ceil(height * MOST_OVERFLOW);
}

/** Whole pixels seldom give a ratio exactly. This forgives as much as `checkImage` does. */
function hasRatio({ width, height }: Size, ratio: number): boolean {
  return Math.abs(width - height * ratio) < Math.max(1, ratio);
}

function obeysRules({ rules, ratio }: CropSpace, size: Size): boolean {
  const { width, height } = size;
  const within = (value: number, least?: number, most?: number): boolean =>
    value >= (least || 1) && value <= (most ?? Infinity);
  return (
    within(width, rules.minWidth, rules.maxWidth) &&
    within(height, rules.minHeight, rules.maxHeight) &&
    within(width * height, rules.minPixels, rules.maxPixels) &&
    (!ratio || hasRatio(size, ratio)) &&
    hasRatio(size, allowedRatio(rules, width / height))
  );
}

function allowedRatio({ aspectRatio, minAspectRatio, maxAspectRatio }: ImageRules, ratio: number): number {
  return aspectRatio || clamp(ratio, minAspectRatio ?? 0, maxAspectRatio ?? Infinity);
}

export function isAllowed(space: CropSpace, crop: Rect): boolean {
  const room = slack(space, crop, MARGIN);
  const centre = mapPoint(toPicture(space), centreOf(crop));
  const isPlaced = centre.every((offset, axis) => Math.abs(offset) <= room[axis]);
  return isPlaced && fits(space, crop, MARGIN) && obeysRules(space, crop);
}

/** Whole pixels for a shape. The shorter side follows the longer, which keeps the ratio best. */
export function wholeSize(width: number, ratio: number, roundShort = Math.round): Size {
  const long = Math.round(Math.max(width, width / ratio));
  return ratio >= 1
    ? { width: long, height: roundShort(long / ratio) }
    : { width: roundShort(long * ratio), height: long };
}

/** The least width at which a shape holds the whole picture. */
export function widthToHold({ picture, rotate }: CropSpace, ratio: number): number {
  const { width, height } = boundsOf(picture, rotate);
  return Math.max(width, height * ratio);
}

/** The greatest width that the picture allows a shape. */
export function widest(space: CropSpace, ratio: number): number {
  if (space.overflow) return widthToHold(space, ratio) * MOST_OVERFLOW;
  const unit = mapRect(rotation(space.rotate), { x: 0, y: 0, width: 1, height: 1 / ratio });
  const [x, y] = slack(space, { width: 0, height: 0 }, SAFE_MARGIN);
  return 2 * Math.min(x / unit.width, y / unit.height);
}

function sizeWithRatio(space: CropSpace, wish: number, ratio: number): Size | undefined {
  const { minWidth, minHeight, minPixels, maxWidth, maxHeight, maxPixels } = space.rules;
  const least = Math.max(minWidth || 1, (minHeight || 1) * ratio, Math.sqrt((minPixels ?? 0) * ratio));
  const most = Math.min(
    widest(space, ratio),
    maxWidth ?? Infinity,
    (maxHeight ?? Infinity) * ratio,
    Math.sqrt((maxPixels ?? Infinity) * ratio),
  );
  if (least > most + 2 * Math.max(1, ratio)) return undefined;
  const width = clamp(wish, least, most);
  // Rounding can cross a limit, so the neighbours are tried too.
  for (const step of [0, -1, 1, -2, 2, -ratio, -1 / ratio]) {
    for (const round of [Math.round, Math.floor, Math.ceil]) {
      const size = wholeSize(width + step * Math.min(1, ratio), ratio, round);
      if (obeysRules(space, size) && fits(space, size, SAFE_MARGIN)) return size;
    }
  }
  return undefined;
}

/** The allowed size nearest to a wish. A free crop keeps its shape if it can. */
export function allowedSize(space: CropSpace, wish: Size): Size | undefined {
  const { rules, ratio } = space;
  if (ratio) return sizeWithRatio(space, Math.max(wish.width, wish.height * ratio), ratio);
  const width = clamp(wish.width, rules.minWidth || 1, rules.maxWidth ?? Infinity);
  const height = clamp(wish.height, rules.minHeight || 1, rules.maxHeight ?? Infinity);
  const attempt = (shape: number): Size | undefined => {
    const allowed = allowedRatio(rules, shape);
    return sizeWithRatio(space, space.overflow ? Math.max(width, height * allowed) : width, allowed);
  };
  let size = attempt(width / height);
  for (let factor = 1.02; !size && factor < 100; factor *= 1.02) {
    size = attempt((width / height) * factor) ?? attempt(width / height / factor);
  }
  return size ?? attempt((rules.minWidth || 1) / (rules.minHeight || 1));
}

/** Puts a crop as near to a centre as the picture allows, sliding along its edges. */
export function place(space: CropSpace, { width, height }: Size, centre: Point): Rect {
  const at = (point: Point): Rect => {
    const { x, y } = rectAround(point, width, height);
    return { x: Math.round(x) + 0, y: Math.round(y) + 0, width, height };
  };
  if (isAllowed(space, at(centre))) return at(centre);
  const matrix = toPicture(space);
  const room = slack(space, { width, height }, SAFE_MARGIN).map((length) => Math.max(0, length));
  const inside = mapPoint(matrix, centre).map((offset, axis) => clamp(offset, -room[axis], room[axis]));
  return at(mapPoint(invert(matrix), inside as Point));
}

/** The allowed crop nearest to a wish, or undefined where the rules leave none. */
export function settle(space: CropSpace, wish: Rect): Rect | undefined {
  const asked = place(
    space,
    { width: Math.round(wish.width), height: Math.round(wish.height) },
    centreOf(wish),
  );
  if (isAllowed(space, asked)) return asked;
  const size = allowedSize(space, wish);
  return size && place(space, size, centreOf(wish));
}
