import type { Rect, Size } from '../crop/image-edit';
import { mapRect, scaling, translation } from '../crop/matrix';
import { invalidOption } from '../render/check-options';
import type { Stamp } from '../render/job';
import { whole } from '../render/output-for-ratio';
import { isHexColour, MARK_LIMITS } from './check-marks';
import { measureText, textShape } from './mark-shapes';
import { LAYOUT_SIZE, drawShapes } from './shapes';
import type { Watermark } from './watermark';

/** Decodes a picture at the size that `fit` gives for its own. */
export type LoadPicture = (url: string, fit: (picture: Size) => Size) => Promise<ImageBitmap>;

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right', 'center'];
/** The gap to the output's edges, as a share of its shorter side. */
const MARGIN = 0.03;

export function checkWatermark(watermark: Watermark): void {
  const { image, text, color, corner, size, opacity } = watermark;
  const demand = (name: keyof Watermark, need: string, holds: boolean): void => {
    if (watermark[name] != null && !holds) throw invalidOption(`watermark.${name}`, watermark[name], need);
  };
  if (!image === !text) throw invalidOption('watermark', watermark, 'an object with one of image and text');
  const { characters } = MARK_LIMITS;
  demand('image', 'a URL', typeof image === 'string');
  demand('text', `at most ${characters} characters`, typeof text === 'string' && text.length <= characters);
  demand('color', 'a colour such as #fff', isHexColour(color));
  demand('corner', `one of ${CORNERS.join(', ')}`, CORNERS.includes(corner ?? ''));
  demand('size', 'a number above 0, up to 1', typeof size === 'number' && size > 0 && size <= 1);
  demand('opacity', 'a number from 0 to 1', typeof opacity === 'number' && opacity >= 0 && opacity <= 1);
}

/** Where in an output a watermark of some shape goes. A circle's corners are those of the square within it. */
export function placeWatermark(watermark: Watermark, shape: Size, output: Size, circle: boolean): Rect {
  const margin = MARGIN * Math.min(output.width, output.height);
  const [roomX, roomY] = [output.width, output.height].map((side) =>
    circle ? side * Math.SQRT1_2 : side - 2 * margin,
  );
  const share = watermark.size ?? 0.25;
  const scale = Math.min(
    Math.min(share * output.width, roomX) / shape.width,
    Math.min(share * output.height, roomY) / shape.height,
  );
  const [width, height] = [whole(shape.width * scale), whole(shape.height * scale)];
  const corner = watermark.corner ?? 'bottom-right';
  const side = (start: string, end: string): number => +corner.includes(end) - +corner.includes(start);
  return {
    x: Math.round((output.width - width + side('left', 'right') * (roomX - width)) / 2),
    y: Math.round((output.height - height + side('top', 'bottom') * (roomY - height)) / 2),
    width,
    height,
  };
}

function drawText({ text = '', color }: Watermark, fit: (text: Size) => Size): ImageBitmap {
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const mark = { type: 'text', x: 0, y: 0, text, color: color ?? '#fff', fontSize: LAYOUT_SIZE } as const;
  const shape = textShape(mark, canvas);
  const natural = measureText(context, shape);
  const { width, height } = fit(natural);
  Object.assign(canvas, { width, height });
  const fontSize = (LAYOUT_SIZE * width) / natural.width;
  drawShapes(context, [{ ...shape, fontSize }], translation(width / 2, height / 2));
  return canvas.transferToImageBitmap();
}

/** A watermark as pixels, for an output of one size. The caller closes its bitmap. */
export async function makeStamp(
  watermark: Watermark,
  output: Size,
  circle: boolean,
  load: LoadPicture,
): Promise<Stamp> {
  let box = { x: 0, y: 0, width: 0, height: 0 };
  const fit = (shape: Size): Size => (box = placeWatermark(watermark, shape, output, circle));
  const bitmap = watermark.image ? await load(watermark.image, fit) : drawText(watermark, fit);
  const place = mapRect(scaling(1 / output.width, 1 / output.height), box);
  return { bitmap, place, opacity: watermark.opacity ?? 0.7 };
}
