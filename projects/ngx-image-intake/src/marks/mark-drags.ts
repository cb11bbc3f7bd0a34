import {
  ɵMARK_LIMITS as MARK_LIMITS,
  type ɵCropSession as CropSession,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';
import { gripAt, markAt } from './hit-test';
import { panLens } from './lens';
import type { MarkController } from './mark-controller';
import { distanceIn, gripDragged, moved, type Placed } from './mark-geometry';
import { drawnMark, type Recipe } from './new-mark';

/** What one pointer does, from the moment that it goes down. Points are on the stage. */
export interface Drag {
  move(to: Point): void;
  /** It came up without having moved. */
  click?(): void;
  /** Whether it makes a new mark. */
  adds?: boolean;
}

/** A pen's points lie at least this far apart on the stage. */
const PEN_SPACING = 2;

const between = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];

export function panning(marks: MarkController, session: CropSession, from: Point): Drag {
  const { camera } = session.layout;
  return {
    move: (to) => {
      session.lens = camera;
      panLens(session, between(from, to));
      marks.crop.redraw();
    },
  };
}

function drawing(marks: MarkController, session: CropSession, from: Point, recipe: Recipe): Drag {
  const scene = marks.sceneOf(session);
  const room = marks.live.reduce(
    (left, mark) => left - (mark.type === 'pen' ? mark.points.length : 0),
    MARK_LIMITS.points,
  );
  const isPen = recipe.tool === 'pen';
  const path = [from];
  let hasMark = false;
  if (isPen && room < 2) return { move: () => undefined };
  return {
    adds: true,
    click: () => marks.add(recipe.text, from),
    move: (to) => {
      if (!isPen) path[1] = to;
      else if (path.length < room && Math.hypot(...between(path[path.length - 1], to)) >= PEN_SPACING)
        path.push(to);
      const mark = drawnMark(recipe, path, scene);
      if (hasMark) marks.replace(mark);
      else marks.append(mark);
      hasMark = true;
    },
  };
}

/**
 * Decides what a pointer has come down on. The selecting tool takes any mark. Another tool takes only marks of its
 * own kind, so that an arrow can start inside a box, and the pen takes none. `reach` is greater for a finger.
 */
export function startDrag(
  marks: MarkController,
  session: CropSession,
  from: Point,
  reach: number,
  text: string,
): Drag {
  const scene = marks.sceneOf(session);
  const mode = marks.mode();
  const takes = (mark: Placed): boolean =>
    mode === 'select' ? marks.canChange(mark) : mode === mark.type && mode !== 'pen';
  const candidates = marks.live.map((mark) => (takes(mark) ? mark : null));

  const selected = candidates[marks.index()];
  const grip = selected ? gripAt(selected, from, reach, scene) : -1;
  if (selected && grip >= 0)
    return { move: (to) => marks.replace(gripDragged(selected, grip, between(from, to), scene)) };

  marks.select(markAt(candidates, from, reach / 2, scene));
  const mark = candidates[marks.index()];
  if (mark)
    return { move: (to) => marks.replace(moved(mark, distanceIn(scene, between(from, to)), scene.picture)) };

  const recipe = marks.recipe(text);
  return recipe ? drawing(marks, session, from, recipe) : panning(marks, session, from);
}
