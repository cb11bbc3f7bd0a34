import { IntakeError } from '../errors/intake-error';
import type { ImageMark } from './mark';

/** The most that one edit may hold. `points` counts those of all pen marks together. */
export const MARK_LIMITS = { marks: 500, points: 20_000, characters: 500 };

/** No picture is this large, and a canvas is slow or wrong with numbers far beyond it. */
const FURTHEST = 1e7;

type Fields = Record<string, unknown>;
type Demand = [need: string, holds: (value: unknown) => boolean];

const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= FURTHEST;
const isPoint = (value: unknown): boolean =>
  isCoordinate((value as Fields | null)?.['x']) && isCoordinate((value as Fields)['y']);

const COORDINATE: Demand = ['a number of pixels', isCoordinate];
const LENGTH: Demand = ['a number of pixels above 0', (value) => isCoordinate(value) && value > 0];
const POINT: Demand = ['a point with x and y', isPoint];
const POINTS: Demand = [
  'a list of points with x and y',
  (value) => Array.isArray(value) && value.length > 0 && Array.from(value).every(isPoint),
];
const TEXT: Demand = ['a string', (value) => typeof value === 'string'];
const COLOUR: Demand = ['a colour such as #e11d48', isHexColour];

export function isHexColour(value: unknown): boolean {
  return typeof value === 'string' && /^#([\da-f]{3}){1,2}$/i.test(value);
}

function optional([need, holds]: Demand): Demand {
  return [need, (value) => value == null || holds(value)];
}

function demandsOf(type: unknown): Record<string, Demand> | undefined {
  const rect = { x: COORDINATE, y: COORDINATE, width: LENGTH, height: LENGTH };
  const stroked = { color: optional(COLOUR), strokeWidth: optional(LENGTH) };
  switch (type) {
    case 'redaction':
      return rect;
    case 'box':
    case 'ellipse':
      return { ...rect, ...stroked };
    case 'arrow':
      return { from: POINT, to: POINT, ...stroked };
    case 'pen':
      return { points: POINTS, ...stroked };
    case 'text':
      return {
        x: COORDINATE,
        y: COORDINATE,
        text: TEXT,
        color: optional(COLOUR),
        fontSize: optional(LENGTH),
      };
    default:
      return undefined;
  }
}

/** The value is left out of the message, since a stored one can be of any size. */
function malformed(name: string, need: string): IntakeError {
  return new IntakeError('invalid-options', `The option "${name}" must be ${need}.`, { key: 'error.setup' });
}

function demandAtMost(name: string, actual: number, unit: keyof typeof MARK_LIMITS): void {
  const limit = MARK_LIMITS[unit];
  if (actual <= limit) return;
  const message = `The option "${name}" has ${actual} ${unit}. It must have at most ${limit}.`;
  throw new IntakeError('invalid-options', message, { limit, actual, key: 'error.setup' });
}

/** Refuses marks that are malformed or too many. None is skipped, since it might have been a redaction. */
export function checkMarks(marks: unknown): asserts marks is readonly ImageMark[] {
  if (!Array.isArray(marks)) throw malformed('marks', 'a list');
  demandAtMost('marks', marks.length, 'marks');
  let points = 0;
  for (const [index, given] of marks.entries()) {
    const mark = Object(given) as Fields;
    const name = `marks[${index}]`;
    const demands = demandsOf(mark['type']);
    if (!demands) throw malformed(`${name}.type`, 'one of redaction, arrow, box, ellipse, pen, text');
    if (mark['type'] === 'pen' && Array.isArray(mark['points'])) {
      demandAtMost('marks', (points += mark['points'].length), 'points');
    }
    for (const [field, [need, holds]] of Object.entries(demands)) {
      if (!holds(mark[field])) throw malformed(`${name}.${field}`, need);
    }
    if (mark['type'] === 'text') demandAtMost(`${name}.text`, (mark['text'] as string).length, 'characters');
  }
}
