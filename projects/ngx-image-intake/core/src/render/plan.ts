import { boundsOf, editMatrix } from '../crop/edit-matrix';
import type { ImageEdit, Rect, Size } from '../crop/image-edit';
import { centreOf, rectAround } from '../crop/matrix';
import { checkOptions, invalidOption } from './check-options';
import type { Plan } from './job';
import type { OutputOptions } from './options';
import { whole } from './output-for-ratio';

/** A crop may overhang by the one pixel that another program's rounding can add. */
function cropWithin(bounds: Size, crop: Rect): Rect {
  const [x, y, width, height] = [crop.x, crop.y, crop.width, crop.height].map(Math.round);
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

/** Works out the output's size and content from numbers alone. */
export function planRender(picture: Size, options: ImageEdit & OutputOptions): Plan {
  checkOptions(options);
  const { width, height, fit } = options;
  const bounds = boundsOf(picture, options.rotate);
  let crop = cropWithin(bounds, options.crop ?? bounds);

  const scales = [width && width / crop.width, height && height / crop.height].filter(Boolean) as number[];
  const scale = fit === 'inside' || !scales.length ? Math.min(1, ...scales) : Math.min(...scales);
  let shown = { width: whole(crop.width * scale), height: whole(crop.height * scale) };
  const size = width && height && fit !== 'inside' ? { width: whole(width), height: whole(height) } : shown;

  if (size !== shown && fit !== 'contain') {
    const cover = Math.max(size.width / crop.width, size.height / crop.height);
    const trimmed = rectAround(centreOf(crop), size.width / cover, size.height / cover);
    // With nothing to scale, half a pixel of centring would only blur.
    crop = cover === 1 ? { ...trimmed, x: Math.floor(trimmed.x), y: Math.floor(trimmed.y) } : trimmed;
    shown = size;
  }
  return {
    ...size,
    matrix: editMatrix(picture, options),
    crop,
    box: centred(size, shown.width, shown.height),
  };
}

/** The same content in a smaller output. */
export function shrinkPlan(plan: Plan, factor: number): Plan {
  const less = (length: number): number => Math.max(1, Math.floor(length * factor));
  const size = { width: less(plan.width), height: less(plan.height) };
  return { ...plan, ...size, box: centred(size, less(plan.box.width), less(plan.box.height)) };
}

/** Whether the output has just the pixels of the picture. */
export function changesNothing({ width, height }: Size, plan: Plan): boolean {
  return (
    plan.matrix.join() === '1,0,0,1,0,0' &&
    [plan, plan.crop, plan.box].every((size) => size.width === width && size.height === height)
  );
}
