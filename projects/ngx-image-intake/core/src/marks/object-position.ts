import { boundsOf, editMatrix } from '../crop/edit-matrix';
import type { Size } from '../crop/image-edit';
import { clamp, mapPoint } from '../crop/matrix';
import { invalidOption } from '../render/check-options';
import type { MarkedEdit } from './mark';

/**
 * The CSS `object-position` that keeps an edit's focal point in view, for the file that was made of the whole crop.
 * With no focal point it is the centre. An edit that did not come from the editor needs the original's size.
 *
 * @example
 * image.style.objectFit = 'cover';
 * image.style.objectPosition = objectPosition(record.edit); // '62.5% 30%'
 */
export function objectPosition(edit: MarkedEdit | null | undefined, pictureSize?: Size): string {
  if (!edit?.focus) return '50% 50%';
  const picture = pictureSize ?? edit.pictureSize;
  if (!picture) throw invalidOption('pictureSize', picture, 'the size of the original');
  const crop = edit.crop ?? boundsOf(picture, edit.rotate);
  const [x, y] = mapPoint(editMatrix(picture, edit), [edit.focus.x, edit.focus.y]);
  const shares = [(x - crop.x) / crop.width, (y - crop.y) / crop.height];
  if (!shares.every(Number.isFinite)) throw invalidOption('focus', edit.focus, 'a point with x and y');
  return shares.map((share) => `${Math.round(clamp(share, 0, 1) * 1000) / 10}%`).join(' ');
}
