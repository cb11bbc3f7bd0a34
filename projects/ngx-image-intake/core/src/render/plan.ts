import { boundsOf, editMatrix } from '../crop/edit-matrix';
import type { CropRect, Rect, Size } from '../crop/image-edit';
import { centreOf, clamp, mapPoint, mapRect, rectAround, scaling, type Point } from '../crop/matrix';
import { coveredPart, wholeBox } from '../crop/overflow';
import { resolveLimits } from '../errors/limits';
import type { ImageInfo } from '../inspect/image-info';
import type { MarkedEdit } from '../marks/mark';
import { checkOptions, invalidOption } from './check-options';
import type { Plan } from './job';
import type { OutputOptions } from './options';
import { whole } from './output-for-ratio';

/** Unless it is marked to overflow, a crop may overhang only by the one pixel that another program's rounding can add. */
function cropWithin(bounds: Size, crop: CropRect): Rect {
  const [x, y, width, height] = [crop.x, crop.y, crop.width, crop.height].map(Math.round);
  if (crop.overflow && width >= 1 && height >= 1 && Number.isFinite(x + y + width + height)) {
    return { x, y, width, height };
  }
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const inside = {
    x: left,
    y: top,
    width: Math.min(x + width, bounds.width) - left,
    height: Math.min(y + height, bounds.height) - top,
  };
  if (inside.width >= Math.max(1, width - 1) && inside.height >= Math.max(1, height - 1)) return inside;
  throw invalidOption('crop', crop, `a rectangle within ${bounds.width} × ${bounds.height}`);
}

function centred(outer: Size, width: number, height: number): Rect {
  return { x: (outer.width - width) >> 1, y: (outer.height - height) >> 1, width, height };
}

/** The largest part of a crop that has a shape, with the focal point as near its centre as it can be. */
export function trimToShape(crop: Rect, shape: Size, focus?: Point): Rect {
  const cover = Math.max(shape.width / crop.width, shape.height / crop.height);
  const [width, height] = [shape.width / cover, shape.height / cover];
  const play = [crop.width - width, crop.height - height].map((spare) => Math.max(0, spare) / 2);
  const centre = centreOf(crop).map((middle, axis) =>
    clamp(focus?.[axis] ?? middle, middle - play[axis], middle + play[axis]),
  );
  return rectAround(centre as Point, width, height);
}

/** The longer side of a drawing whose own size is too large to make, where no other is asked for. */
const LARGE_DRAWING_SIDE = 2048;

/** Drawing programs count in units such as 1/100 mm, which makes a page 600 million "pixels". */
function withinReach(scale: number, { width, height }: Size): number {
  const isTooLarge = width * height * scale ** 2 > resolveLimits().maxPixels;
  return isTooLarge ? LARGE_DRAWING_SIDE / Math.max(width, height) : scale;
}

/** Works out the output's size and content from numbers alone. */
export function planRender(
  picture: Size & Partial<Pick<ImageInfo, 'format'>>,
  options: MarkedEdit & OutputOptions,
): Plan {
  checkOptions(options);
  const { width, height, maxSide, fit, focus } = options;
  const matrix = editMatrix(picture, options);
  const bounds = boundsOf(picture, options.rotate);
  let crop = cropWithin(bounds, options.crop ?? bounds);

  const scales = [width && width / crop.width, height && height / crop.height].filter(Boolean) as number[];
  const sizeIsFree = fit === 'inside' || !scales.length;
  if (maxSide && !scales.length) scales.push(maxSide / Math.max(crop.width, crop.height));
  let scale = sizeIsFree ? Math.min(1, ...scales) : Math.min(...scales);
  if (sizeIsFree && picture.format === 'svg') scale = withinReach(scale, crop);
  let shown = { width: whole(crop.width * scale), height: whole(crop.height * scale) };
  const size = width && height && fit !== 'inside' ? { width: whole(width), height: whole(height) } : shown;

  if (size !== shown && fit !== 'contain') {
    const trimmed = trimToShape(crop, size, focus ? mapPoint(matrix, [focus.x, focus.y]) : undefined);
    const keepsScale = Math.max(size.width / crop.width, size.height / crop.height) === 1;
    // With nothing to scale, half a pixel of centring would only blur.
    crop = keepsScale ? { ...trimmed, x: Math.floor(trimmed.x), y: Math.floor(trimmed.y) } : trimmed;
    shown = size;
  }
  const box = centred(size, shown.width, shown.height);
  const part = options.crop?.overflow ? coveredPart(bounds, crop, box, size) : { crop, box };
  if (!part) throw invalidOption('crop', options.crop, 'a rectangle that holds some of the picture');
  return { ...size, matrix, ...part };
}

/** The same content in a smaller output. */
export function shrinkPlan(plan: Plan, factor: number): Plan {
  const less = (length: number): number => Math.max(1, Math.floor(length * factor));
  const size = { width: less(plan.width), height: less(plan.height) };
  const box = mapRect(scaling(size.width / plan.width, size.height / plan.height), plan.box);
  return { ...plan, ...size, box: wholeBox(box, size) };
}

/** Whether the output has just the pixels of the picture. */
export function changesNothing({ width, height }: Size, plan: Plan): boolean {
  return (
    plan.matrix.join() === '1,0,0,1,0,0' &&
    [plan, plan.crop, plan.box].every((size) => size.width === width && size.height === height)
  );
}
