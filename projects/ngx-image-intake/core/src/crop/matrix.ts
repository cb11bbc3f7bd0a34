import type { Rect } from './image-edit';

/** An affine map, in the order that CSS and canvases use: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];
export type Point = [x: number, y: number];

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y: number = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

/** Clockwise on a screen. Quarter turns are exact, so that they move whole pixels. */
export function rotation(degrees: number): Matrix {
  const exact = degrees % 90 ? Number : Math.round;
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [exact(Math.cos(radians)), exact(Math.sin(radians))];
  return [cos, sin, -sin, cos, 0, 0];
}

export function mapPoint([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** One map that does the given ones, first to last. */
export function chain(...steps: Matrix[]): Matrix {
  return steps.reduce(([a, b, c, d, e, f], next) => {
    const [p, q, r, s] = next;
    return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, ...mapPoint(next, [e, f])];
  });
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** The bounding box of a mapped rectangle. */
export function mapRect(matrix: Matrix, rect: Rect): Rect {
  const [a, b, c, d] = matrix.map(Math.abs);
  const [x, y] = mapPoint(matrix, centreOf(rect));
  return rectAround([x, y], a * rect.width + c * rect.height, b * rect.width + d * rect.height);
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return [x + width / 2, y + height / 2];
}

export function rectAround([x, y]: Point, width: number, height: number): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Maps one rectangle onto another. */
export function rectOnto(from: Rect, to: Rect): Matrix {
  return chain(
    translation(-from.x, -from.y),
    scaling(to.width / from.width, to.height / from.height),
    translation(to.x, to.y),
  );
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
