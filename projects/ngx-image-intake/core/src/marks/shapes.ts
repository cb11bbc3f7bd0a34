// What a canvas draws. The render worker and the editor's stage draw the same shapes, with the same code.
import { mapPoint, type Matrix, type Point } from '../crop/matrix';

type Context = Omit<OffscreenCanvasRenderingContext2D, 'canvas'>;

/** An SVG path in the picture's pixels. Without a `strokeWidth` it is filled. */
export interface PathShape {
  path: string;
  color: string;
  strokeWidth?: number;
}

export interface TextShape {
  lines: string[];
  centre: Point;
  fontSize: number;
  color: string;
  /** The colour of the outline that sets the letters off from any ground. */
  halo: string;
  direction: 'ltr' | 'rtl';
}

export type Shape = PathShape | TextShape;

export const LINE_HEIGHT = 1.25;

/** Text is laid out at this size and then scaled, so that it has the same proportions in every output. */
export const LAYOUT_SIZE = 100;
export const FONT = 'bold 100px sans-serif';

function drawText(context: Context, shape: TextShape, matrix: Matrix): void {
  const scale = (shape.fontSize * Math.hypot(matrix[0], matrix[1])) / LAYOUT_SIZE;
  context.setTransform(scale, 0, 0, scale, ...mapPoint(matrix, shape.centre));
  context.font = FONT;
  context.direction = shape.direction;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.strokeStyle = shape.halo;
  context.lineWidth = LAYOUT_SIZE / 6;
  for (const paint of ['strokeText', 'fillText'] as const) {
    shape.lines.forEach((line, index) =>
      context[paint](line, 0, (index - (shape.lines.length - 1) / 2) * LINE_HEIGHT * LAYOUT_SIZE),
    );
  }
}

/** `matrix` maps the upright picture onto the canvas. */
export function drawShapes(context: Context, shapes: readonly Shape[], matrix: Matrix): void {
  context.save();
  context.lineCap = context.lineJoin = 'round';
  for (const shape of shapes) {
    context.fillStyle = context.strokeStyle = shape.color;
    if ('lines' in shape) {
      drawText(context, shape, matrix);
      continue;
    }
    context.setTransform(...matrix);
    context.lineWidth = shape.strokeWidth ?? 1;
    context[shape.strokeWidth ? 'stroke' : 'fill'](new Path2D(shape.path));
  }
  context.restore();
}
