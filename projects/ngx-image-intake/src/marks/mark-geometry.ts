// Where marks lie, and what moving and resizing make of them. All is in the original's pixels unless it says so.
import {
  ɵcentreOf as centreOf,
  ɵclamp as clamp,
  ɵinvert as invert,
  ɵmapPoint as mapPoint,
  ɵrectAround as rectAround,
  ɵrectOnto as rectOnto,
  type ImageMark,
  type ImagePoint,
  type Rect,
  type Size,
  type TextMark,
  type ɵMatrix as Matrix,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';

/** The focal point, in the form of a mark, so that the same code selects and moves it. */
export interface FocusMark extends ImagePoint {
  type: 'focus';
}

export type Placed = ImageMark | FocusMark;

/** How a picture lies on the stage. */
export interface Scene {
  picture: Size;
  /** From the picture to the stage. */
  matrix: Matrix;
  /** The size of a text's letters, and the room that it takes. */
  measure(mark: TextMark): Size & { fontSize: number };
}

export const pointOf = ({ x, y }: ImagePoint): Point => [x, y];

export function tenths(length: number): number {
  return Math.round(length * 10) / 10 + 0;
}

export function spotAt([x, y]: Point): ImagePoint {
  return { x: tenths(x), y: tenths(y) };
}

export function onPicture([x, y]: Point, { width, height }: Size): Point {
  return [clamp(x, 0, width), clamp(y, 0, height)];
}

/** The stage's pixels for one of the picture's. */
export function scaleOf({ matrix }: Scene): number {
  return Math.hypot(matrix[0], matrix[1]);
}

/** A distance on the stage, in the picture. */
export function distanceIn({ matrix: [a, b, c, d] }: Scene, distance: Point): Point {
  return mapPoint(invert([a, b, c, d, 0, 0]), distance);
}

export function boxAround(points: readonly Point[]): Rect {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** The nearest rectangle of whole pixels that has any. */
export function wholeRect({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.round(x) + 0, Math.round(y) + 0];
  const side = (length: number): number => Math.max(1, Math.round(length));
  return { x: left, y: top, width: side(x + width - left), height: side(y + height - top) };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** The box that a mark's points span. That of a text or the focal point has no size. */
export function boxOf(mark: Placed): Rect {
  if (mark.type === 'arrow') return boxAround([mark.from, mark.to].map(pointOf));
  if (mark.type === 'pen') return boxAround(mark.points.map(pointOf));
  if (mark.type === 'text' || mark.type === 'focus') return rectAround(pointOf(mark), 0, 0);
  return { x: mark.x, y: mark.y, width: mark.width, height: mark.height };
}

/** The points of the stage by which a mark is resized: an arrow's ends, or else four corners. */
export function gripsOf(mark: Placed, scene: Scene): Point[] {
  const onStage = (point: Point): Point => mapPoint(scene.matrix, point);
  if (mark.type === 'focus') return [];
  if (mark.type === 'arrow') return [mark.from, mark.to].map(pointOf).map(onStage);
  if (mark.type !== 'text') return cornersOf(boxOf(mark)).map(onStage);
  const { width, height } = scene.measure(mark);
  return cornersOf(rectAround(onStage(pointOf(mark)), width * scaleOf(scene), height * scaleOf(scene)));
}

/** Moves a mark, but never its middle off the picture. */
export function moved(mark: Placed, [dx, dy]: Point, picture: Size): Placed {
  const [x, y] = centreOf(boxOf(mark));
  const [toX, toY] = onPicture([x + dx, y + dy], picture);
  const shift = (spot: ImagePoint): ImagePoint => spotAt([spot.x + toX - x, spot.y + toY - y]);
  if (mark.type === 'arrow') return { ...mark, from: shift(mark.from), to: shift(mark.to) };
  if (mark.type === 'pen') return { ...mark, points: mark.points.map(shift) };
  if (mark.type === 'text' || mark.type === 'focus') return { ...mark, ...shift(mark) };
  return { ...mark, ...wholeRect({ ...mark, ...shift(mark) }) };
}

function inBox(mark: Placed, box: Rect): Placed {
  if (mark.type !== 'pen') return { ...mark, ...wholeRect(box) };
  const { x, y, width, height } = boxOf(mark);
  const onto = rectOnto({ x, y, width: width || 1, height: height || 1 }, box);
  return { ...mark, points: mark.points.map((spot) => spotAt(mapPoint(onto, pointOf(spot)))) };
}

/** A text grows until it is as wide as the picture is long. */
export function scaledText(mark: TextMark, factor: number, scene: Scene): TextMark {
  const { width, fontSize } = scene.measure(mark);
  const side = Math.max(scene.picture.width, scene.picture.height);
  const most = Math.min(side / 2, (fontSize * side) / width);
  return { ...mark, fontSize: Math.max(0.1, tenths(clamp(fontSize * factor, side / 400, most))) };
}

/** Drags one of a mark's grips by a distance on the stage. */
export function gripDragged(mark: Placed, grip: number, [dx, dy]: Point, scene: Scene): Placed {
  const [x, y] = gripsOf(mark, scene)[grip];
  if (mark.type === 'text') {
    const [left, top] = mapPoint(scene.matrix, pointOf(mark));
    return scaledText(mark, Math.hypot(x + dx - left, y + dy - top) / Math.hypot(x - left, y - top), scene);
  }
  const to = onPicture(mapPoint(invert(scene.matrix), [x + dx, y + dy]), scene.picture);
  if (mark.type === 'arrow') return { ...mark, [grip ? 'to' : 'from']: spotAt(to) };
  return inBox(mark, boxAround([cornersOf(boxOf(mark))[(grip + 2) % 4], to]));
}

/** Makes a mark wider and taller by lengths on the stage. An arrow's head stays on its spot, and its tail swings. */
export function grown(mark: Placed, [wider, taller]: Point, scene: Scene): Placed {
  if (mark.type === 'focus') return mark;
  if (mark.type === 'arrow') return gripDragged(mark, 0, [-wider, taller], scene);
  if (mark.type === 'text') return scaledText(mark, 1.01 ** (wider + taller), scene);
  const isOnItsSide = Math.abs(scene.matrix[1]) > Math.abs(scene.matrix[0]);
  const box = boxOf(mark);
  const [width, height] = (isOnItsSide ? [taller, wider] : [wider, taller]).map((more, axis) => {
    const side = axis ? 'height' : 'width';
    // Two pixels at the least, since each side takes half and is rounded.
    const step = Math.sign(more) * 2 * Math.ceil(Math.abs(more) / scaleOf(scene) / 2);
    return clamp(box[side] + step, 1, 2 * scene.picture[side]);
  });
  return inBox(mark, rectAround(centreOf(box), width, height));
}
