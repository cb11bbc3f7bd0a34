import type { Rect, Size } from './image-edit';
import { clamp, mapRect, rectOnto } from './matrix';

function within({ width, height }: Size, rect: Rect): Rect {
  const [x, y] = [clamp(rect.x, 0, width), clamp(rect.y, 0, height)];
  const [right, bottom] = [clamp(rect.x + rect.width, 0, width), clamp(rect.y + rect.height, 0, height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** The whole pixels nearest to a rectangle: at least one, and none outside `outer`. */
export function wholeBox({ x, y, width, height }: Rect, outer: Size): Rect {
  const [left, top] = [clamp(Math.round(x), 0, outer.width - 1), clamp(Math.round(y), 0, outer.height - 1)];
  return {
    x: left,
    y: top,
    width: clamp(Math.round(x + width) - left, 1, outer.width - left),
    height: clamp(Math.round(y + height) - top, 1, outer.height - top),
  };
}

/**
 * For a crop that reaches beyond the picture's bounding box: the part of it that has pixels, and where in the
 * output that part goes. Undefined if the crop misses the picture.
 */
export function coveredPart(
  bounds: Size,
  crop: Rect,
  box: Rect,
  output: Size,
): { crop: Rect; box: Rect } | undefined {
  const covered = within(bounds, crop);
  if (!(covered.width > 0 && covered.height > 0)) return undefined;
  return { crop: covered, box: wholeBox(mapRect(rectOnto(crop, box), covered), output) };
}
