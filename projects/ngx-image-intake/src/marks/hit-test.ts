import {
  ɵcentreOf as centreOf,
  ɵclamp as clamp,
  ɵinvert as invert,
  ɵmapPoint as mapPoint,
  type Rect,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';
import { boxAround, boxOf, gripsOf, pointOf, scaleOf, type Placed, type Scene } from './mark-geometry';

/** The radius of the focal point's ring, on the stage. */
export const FOCUS_RADIUS = 14;

function toSegment([x, y]: Point, [left, top]: Point, [right, bottom]: Point): number {
  const [dx, dy] = [right - left, bottom - top];
  const share = clamp(((x - left) * dx + (y - top) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.hypot(x - left - share * dx, y - top - share * dy);
}

function toRect(point: Point, rect: Rect): number {
  const [across, down] = centreOf(rect).map((middle, axis) => Math.abs(point[axis] - middle));
  return Math.hypot(Math.max(0, across - rect.width / 2), Math.max(0, down - rect.height / 2));
}

/** How far a point of the stage is from a mark, in the stage's pixels. Inside a box or an ellipse it is 0. */
function distanceTo(mark: Placed, point: Point, scene: Scene): number {
  if (mark.type === 'text') return toRect(point, boxAround(gripsOf(mark, scene)));
  const spot = mapPoint(invert(scene.matrix), point);
  const line = mark.type === 'arrow' ? [mark.from, mark.to] : mark.type === 'pen' ? mark.points : null;
  const distance = line
    ? Math.min(...line.map((end, at) => toSegment(spot, pointOf(line[at - 1] ?? end), pointOf(end))))
    : toRect(spot, boxOf(mark));
  return distance * scaleOf(scene) - (mark.type === 'focus' ? FOCUS_RADIUS : 0);
}

/** Of the marks within reach of a point, the smallest, so that one inside a box can still be taken. -1 for none. */
export function markAt(marks: readonly (Placed | null)[], point: Point, reach: number, scene: Scene): number {
  let [found, least] = [-1, Infinity];
  marks.forEach((mark, index) => {
    if (!mark || distanceTo(mark, point, scene) > reach) return;
    const { width, height } = boxOf(mark);
    const area = mark.type === 'arrow' || mark.type === 'pen' ? 0 : width * height;
    if (area <= least) [found, least] = [index, area];
  });
  return found;
}

/** The grip within reach of a point, or -1. The middle of a small mark moves it, although its grips reach that far. */
export function gripAt(mark: Placed, point: Point, reach: number, scene: Scene): number {
  const away = ([x, y]: Point): number => Math.hypot(x - point[0], y - point[1]);
  const distances = gripsOf(mark, scene).map(away);
  const nearest = Math.min(...distances);
  const toMiddle = away(mapPoint(scene.matrix, centreOf(boxOf(mark))));
  return nearest <= Math.min(reach, toMiddle) ? distances.indexOf(nearest) : -1;
}
