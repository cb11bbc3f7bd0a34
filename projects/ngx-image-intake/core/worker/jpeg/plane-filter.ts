import type { Rect, Size } from '../../src/crop/image-edit';
import { linearFilter, makeFilter, span, type Filter } from '../filter';
import type { Arena } from './kernels';
import type { Plane } from './planes';

/** The filter along one axis of a plane, which takes `available` samples from `first` on. */
interface Axis extends Filter {
  first: number;
  available: number;
}

function axisOf(
  plane: Plane,
  scale: number,
  from: number,
  length: number,
  limit: number,
  count: number,
): Axis {
  // Colour that has fewer samples than the output is interpolated as other decoders do it, so that a crop
  // has the pixels that they show.
  if (plane.side === 8 && scale < 1 && count > 1.5 * length * scale) {
    const start = Math.max(0, from * scale - 0.5);
    const [first, available] = span(start, Math.min(limit * scale, (from + length) * scale + 0.5) - start);
    return { first, available, ...linearFilter(from * scale - first, length * scale, available, count) };
  }
  const [first, available] = span(from * scale, length * scale);
  return {
    first,
    available,
    ...makeFilter(from * scale - first, length * scale, available, count, plane.side < 4),
  };
}

/** Gives the address of a filter's weights, in the form that the kernels blend with. */
function storeWeights(
  arena: Arena,
  { taps, starts, weights }: Filter,
  padded: number,
  inTurns: boolean,
): number {
  const whole = arena.reserve(2 * (starts.length + 3) * padded);
  const { top } = arena;
  arena.kernels.roundWeights(arena.store(weights), starts.length, taps, whole, padded, inTurns);
  arena.top = top;
  return whole;
}

/** Makes the rows of a scaled region of a plane: first down the columns, which leaves fewer rows to do across. */
export class PlaneFilter {
  private readonly xs: Axis;
  private readonly ys: Axis;
  private readonly paddedTaps: number;
  private readonly at: Record<'rows' | 'yWeights' | 'blended' | 'xStarts' | 'xWeights', number>;

  /** `region` is in the pixels of the `picture`. Any plane that has the shape of this one can be filtered. */
  constructor(
    private readonly arena: Arena,
    plane: Plane,
    picture: Size,
    region: Rect,
    { width, height }: Size,
  ) {
    const xs = (this.xs = axisOf(plane, plane.scaleX, region.x, region.width, picture.width, width));
    const ys = (this.ys = axisOf(plane, plane.scaleY, region.y, region.height, picture.height, height));
    const taps = (this.paddedTaps = 8 * Math.ceil(xs.taps / 8));
    const xStarts = new Uint32Array(4 * Math.ceil(width / 4));
    xStarts.set(xs.starts);
    this.at = {
      rows: arena.reserve(4 * ys.taps),
      yWeights: storeWeights(arena, ys, ys.taps, false),
      blended: arena.reserve(2 * xs.available),
      xStarts: arena.store(xStarts),
      xWeights: storeWeights(arena, xs, taps, true),
    };
  }

  /** How many of the plane's rows must have been decoded for row `y` of the output. */
  rowsNeeded(y: number): number {
    const { first, available, starts, taps } = this.ys;
    return first + Math.min(available, starts[y] + taps);
  }

  /** Writes row `y` of the output as 16-bit samples. */
  filter(plane: Plane, y: number, to: number): void {
    const { xs, ys, at, arena } = this;
    const rows = new Uint32Array(arena.buffer, at.rows, ys.taps);
    for (let tap = 0; tap < ys.taps; tap++) rows[tap] = plane.rowAt(ys.first + ys.starts[y] + tap) + xs.first;
    arena.kernels.blendRows(at.rows, at.yWeights + 2 * y * ys.taps, ys.taps, at.blended, xs.available);
    arena.kernels.blendColumns(at.blended, at.xStarts, at.xWeights, this.paddedTaps, to, xs.starts.length);
  }
}
