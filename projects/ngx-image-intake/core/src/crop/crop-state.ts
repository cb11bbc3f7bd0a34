import type { MarkedEdit } from '../marks/mark';
import type { ImageRules } from '../rules/image-rules';
import { settle, type CropSpace } from './constraints';
import { boundsOf } from './edit-matrix';
import type { ImageEdit, Rect, Size } from './image-edit';

/** The part of an edit that no change of the frame touches, since it is in the original's pixels. */
export type Markup = Pick<MarkedEdit, 'marks' | 'focus'>;

/** An edit that is known to be allowed. */
export interface CropState extends CropSpace {
  flipX: boolean;
  flipY: boolean;
  /** The part of `rotate` that straightens, from -45 to 45. The rest is quarter turns. */
  tilt: number;
  crop: Rect;
  markup: Markup;
  /** The state before a run of tilts or turns. The crop grows back to it when the picture returns. */
  base?: CropState;
}

/** Angles from -45 up to 315, in hundredths of a degree. */
export function normalAngle(degrees: number): number {
  return (((((Math.round(degrees * 100) + 4500) % 36_000) + 36_000) % 36_000) - 4500) / 100;
}

/** A copy, since the app may change what it gave or gets. An empty list of marks is left out. */
function copyOf({ marks, focus }: Markup): Markup {
  const isEmpty = !marks || (Array.isArray(marks) && !marks.length);
  return JSON.parse(
    JSON.stringify({ marks: isEmpty ? undefined : marks, focus: focus ?? undefined }),
  ) as Markup;
}

/** The state for an edit, or for the centred crop that holds most of the picture. Undefined where the rules leave no crop. */
export function startCrop(
  { width, height }: Size,
  rules: ImageRules,
  ratio: number | null,
  edit: MarkedEdit = {},
  overflow = false,
): CropState | undefined {
  const picture = { width, height };
  const markup = copyOf(edit);
  const asked = normalAngle(edit.rotate || 0) || 0;
  const quarters = Math.round(asked / 90 - 1e-9) * 90;
  const hasCrop =
    edit.crop && [edit.crop.x, edit.crop.y, edit.crop.width, edit.crop.height].every(Number.isFinite);
  for (const rotate of [asked, normalAngle(quarters), 0]) {
    const space = { picture, rules, ratio, rotate, overflow };
    const crop = settle(space, (hasCrop && edit.crop) || boundsOf(picture, rotate));
    const tilt = rotate === asked ? Math.round((asked - quarters) * 100) / 100 : 0;
    if (crop) return { ...space, flipX: !!edit.flipX, flipY: !!edit.flipY, tilt, crop, markup };
  }
  return undefined;
}

/** Only a crop that does leave the picture's bounding box is marked, so any other edit is what it always was. */
export function editOf(state: CropState): Required<ImageEdit> & MarkedEdit {
  const { picture, flipX, flipY, rotate, crop, overflow, markup } = state;
  const { x, y, width, height } = crop;
  const bounds = boundsOf(picture, rotate);
  const leaves = overflow && Math.min(x, y, bounds.width - x - width, bounds.height - y - height) < 0;
  return {
    flipX,
    flipY,
    rotate,
    crop: { x, y, width, height, ...(leaves && { overflow }) },
    ...copyOf(markup),
    ...(markup.focus && { pictureSize: { ...picture } }),
  };
}
