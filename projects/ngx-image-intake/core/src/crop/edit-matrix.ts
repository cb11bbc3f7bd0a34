import type { ImageEdit, Rect, Size } from './image-edit';
import { chain, mapRect, rotation, scaling, translation, type Matrix } from './matrix';

/** The bounding box of a rotated picture, in whole pixels. An edit's `crop` is measured in it. */
export function boundsOf({ width, height }: Size, rotate = 0): Rect {
  const box = mapRect(rotation(rotate), { x: 0, y: 0, width, height });
  return { x: 0, y: 0, width: Math.round(box.width), height: Math.round(box.height) };
}

/** Maps the upright picture into its bounding box after an edit's flips and rotation. */
export function editMatrix(size: Size, { flipX, flipY, rotate = 0 }: ImageEdit): Matrix {
  const bounds = boundsOf(size, rotate);
  return chain(
    translation(-size.width / 2, -size.height / 2),
    scaling(flipX ? -1 : 1, flipY ? -1 : 1),
    rotation(rotate),
    translation(bounds.width / 2, bounds.height / 2),
  );
}
