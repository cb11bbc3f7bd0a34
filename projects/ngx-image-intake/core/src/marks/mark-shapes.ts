import type { Rect, Size } from '../crop/image-edit';
import type { ArrowMark, ImageMark, ImagePoint, TextMark } from './mark';
import { FONT, LAYOUT_SIZE, LINE_HEIGHT, type Shape, type TextShape } from './shapes';

export const DEFAULT_COLOUR = '#e11d48';

export function defaultStrokeWidth({ width, height }: Size): number {
  return Math.max(width, height) / 150;
}

export function defaultFontSize({ width, height }: Size): number {
  return Math.max(width, height) / 25;
}

function boxPath({ x, y, width, height }: Rect): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function ellipsePath({ x, y, width, height }: Rect): string {
  const half = `a${width / 2} ${height / 2} 0 0 0`;
  return `M${x} ${y + height / 2}${half} ${width} 0${half} ${-width} 0z`;
}

/** Curves through the middles between the points, which takes the corners out of a hand's line. */
function penPath(points: readonly ImagePoint[]): string {
  const curves = points.map(({ x, y }, index) => {
    const next = points[index + 1] ?? { x, y };
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  // The first step has a length, because some browsers draw no dot for a line without one.
  return `M${points[0].x - 0.01} ${points[0].y}${curves.join('')}`;
}

function arrowShapes({ from, to }: ArrowMark, color: string, strokeWidth: number): Shape[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [alongX, alongY] = length ? [(to.x - from.x) / length, (to.y - from.y) / length] : [1, 0];
  const head = Math.min(5 * strokeWidth, Math.max(length, 2 * strokeWidth));
  const behindTip = (back: number, aside: number): string =>
    `${to.x - alongX * back - alongY * aside} ${to.y - alongY * back + alongX * aside}`;
  return [
    { path: `M${from.x} ${from.y}L${behindTip(head * 0.8, 0)}`, color, strokeWidth },
    { path: `M${to.x} ${to.y}L${behindTip(head, head / 2.2)}L${behindTip(head, -head / 2.2)}z`, color },
  ];
}

function isDark(colour: string): boolean {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue < 140;
}

/** As with `dir="auto"`, the first letter decides. */
function directionOf(text: string): 'ltr' | 'rtl' {
  const letter = /\p{L}/u.exec(text)?.[0] ?? '';
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(letter)
    ? 'rtl'
    : 'ltr';
}

export function textShape({ x, y, text, color, fontSize }: TextMark, picture: Size): TextShape {
  const fill = color ?? DEFAULT_COLOUR;
  return {
    lines: text.split(/\r?\n/),
    centre: [x, y],
    fontSize: fontSize ?? defaultFontSize(picture),
    color: fill,
    halo: isDark(fill) ? '#fff' : '#000',
    direction: directionOf(text),
  };
}

/** The room that a text takes with its halo, in the units of its `fontSize`. */
export function measureText(context: CanvasText & CanvasTextDrawingStyles, shape: TextShape): Size {
  context.font = FONT;
  const widest = Math.max(...shape.lines.map((line) => context.measureText(line).width));
  return {
    width: (widest / LAYOUT_SIZE + 0.25) * shape.fontSize,
    height: (shape.lines.length * LINE_HEIGHT + 0.25) * shape.fontSize,
  };
}

/** How one mark looks. */
export function shapesOf(mark: ImageMark, picture: Size): Shape[] {
  if (mark.type === 'redaction') return [{ path: boxPath(mark), color: '#000' }];
  if (mark.type === 'text') return [textShape(mark, picture)];
  const color = mark.color ?? DEFAULT_COLOUR;
  const strokeWidth = mark.strokeWidth ?? defaultStrokeWidth(picture);
  if (mark.type === 'arrow') return arrowShapes(mark, color, strokeWidth);
  if (mark.type === 'pen') return [{ path: penPath(mark.points), color, strokeWidth }];
  return [{ path: mark.type === 'box' ? boxPath(mark) : ellipsePath(mark), color, strokeWidth }];
}
