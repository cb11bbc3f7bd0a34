import {
  ɵinvert as invert,
  ɵmapPoint as mapPoint,
  ɵmapRect as mapRect,
  ɵrectAround as rectAround,
  type Size,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';
import type { EditorTool } from './editor-tools';
import {
  boxAround,
  cornersOf,
  onPicture,
  spotAt,
  tenths,
  wholeRect,
  type Placed,
  type Scene,
} from './mark-geometry';

/** The user's choice of colour, and of size as a multiple of the usual one. */
export interface Look {
  color: string;
  size: number;
}

/** What a new mark is made of, besides its place. */
export interface Recipe extends Look {
  tool: EditorTool;
  /** What the result shows. Strokes and text are sized for that, and not for the whole picture. */
  crop: Size;
  text: string;
}

/** The size on the stage of a mark that is placed with one click. */
const PLACED: Size = { width: 96, height: 56 };

export function usualSize(type: string, { width, height }: Size): number {
  return Math.max(width, height) / (type === 'text' ? 22 : 130);
}

/** A mark with another colour, or another size, if it is of a kind that has them. */
export function restyled(mark: Placed, { color, size }: Partial<Look>, crop: Size): Placed {
  if (mark.type === 'redaction' || mark.type === 'focus') return mark;
  const length = size && Math.max(0.1, tenths(size * usualSize(mark.type, crop)));
  return {
    ...mark,
    ...(color && { color }),
    ...(length && { [mark.type === 'text' ? 'fontSize' : 'strokeWidth']: length }),
  };
}

function bare({ tool: type, text }: Recipe, path: Point[], { matrix, picture }: Scene): Placed {
  const spots = path.map((point) => spotAt(onPicture(mapPoint(invert(matrix), point), picture)));
  const [from, to] = [spots[0], spots[spots.length - 1]];
  if (type === 'focus') return { type, ...to };
  if (type === 'text') return { type, ...to, text };
  if (type === 'arrow') return { type, from, to };
  if (type === 'pen') return { type, points: spots };
  // In a tilted picture this is larger than what was dragged over, so a redaction hides all of that.
  const covered = mapRect(invert(matrix), boxAround([path[0], path[path.length - 1]]));
  return { type, ...wholeRect(boxAround(cornersOf(covered).map((corner) => onPicture(corner, picture)))) };
}

/** The mark for a pointer's path on the stage. */
export function drawnMark(recipe: Recipe, path: Point[], scene: Scene): Placed {
  return restyled(bare(recipe, path, scene), recipe, recipe.crop);
}

/** The mark for one click on the stage. An arrow points at it, from the side that has room. */
export function placedMark(recipe: Recipe, [x, y]: Point, scene: Scene): Placed {
  const { tool } = recipe;
  if (tool === 'arrow') {
    const whole = mapRect(scene.matrix, { x: 0, y: 0, ...scene.picture });
    const across = x - PLACED.width < whole.x ? PLACED.width : -PLACED.width;
    const down = y + PLACED.height > whole.y + whole.height ? -PLACED.height : PLACED.height;
    return drawnMark(
      recipe,
      [
        [x + across, y + down],
        [x, y],
      ],
      scene,
    );
  }
  const [start, , end] = cornersOf(rectAround([x, y], PLACED.width, PLACED.height));
  return drawnMark(recipe, ['redaction', 'box', 'ellipse'].includes(tool) ? [start, end] : [[x, y]], scene);
}
