import {
  ɵchain as chain,
  ɵdrawShapes as drawShapes,
  ɵmapPoint as mapPoint,
  ɵmeasureText as measureText,
  ɵredactionsOf as redactionsOf,
  ɵshapesOf as shapesOf,
  ɵtextShape as textShape,
  type ɵCropSession as CropSession,
  type ɵMatrix as Matrix,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';
import { FOCUS_RADIUS } from './hit-test';
import { gripsOf, pointOf, type Placed, type Scene } from './mark-geometry';

type Context = CanvasRenderingContext2D;

let ruler: Context | undefined;

export function sceneOf({ state: { picture }, layout }: CropSession): Scene {
  return {
    picture,
    matrix: layout.picture,
    measure: (mark) => {
      const shape = textShape(mark, picture);
      ruler ??= document.createElement('canvas').getContext('2d') as Context;
      return { ...measureText(ruler, shape), fontSize: shape.fontSize };
    },
  };
}

/** Draws marks as the result will have them: the same shapes, with the redactions lowest. */
export function paintMarks(context: Context, { state, layout }: CropSession, fromStage: Matrix): void {
  const others = (state.markup.marks ?? []).filter(({ type }) => type !== 'redaction');
  const shapes = [...redactionsOf(state.markup), ...others].flatMap((mark) => shapesOf(mark, state.picture));
  drawShapes(context, shapes, chain(layout.picture, fromStage));
}

/** A white line on a dark one, which shows on any picture. */
function strokeTwice(context: Context, path: Path2D, width: number): void {
  context.strokeStyle = '#0009';
  context.lineWidth = width + 2;
  context.stroke(path);
  context.strokeStyle = '#fff';
  context.lineWidth = width;
  context.stroke(path);
}

function circle([x, y]: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** Draws what is no part of the result: the focal point's ring, or the outline and grips of a selected mark. */
export function paintHandles(context: Context, mark: Placed, scene: Scene): void {
  if (mark.type === 'focus') {
    const centre = mapPoint(scene.matrix, pointOf(mark));
    strokeTwice(context, circle(centre, FOCUS_RADIUS), 3);
    strokeTwice(context, circle(centre, 1), 2);
    return;
  }
  const grips = gripsOf(mark, scene);
  if (mark.type === 'arrow') {
    // Open rings leave its head in view.
    for (const grip of grips) strokeTwice(context, circle(grip, 8), 2);
    return;
  }
  strokeTwice(context, new Path2D(`M${grips.join(' ')}z`), 1);
  context.fillStyle = '#fff';
  for (const grip of grips) {
    strokeTwice(context, circle(grip, 4), 1);
    context.fill(circle(grip, 4));
  }
}
