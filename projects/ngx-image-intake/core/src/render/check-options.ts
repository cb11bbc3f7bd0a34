import { IntakeError } from '../errors/intake-error';
import type { ImagePoint, MarkedEdit } from '../marks/mark';
import type { OutputOptions } from './options';

export function invalidOption(name: string, value: unknown, need: string): IntakeError {
  const shown = typeof value === 'number' ? value : JSON.stringify(value);
  return new IntakeError('invalid-options', `The option "${name}" is ${shown}. It must be ${need}.`, {
    key: 'error.setup',
  });
}

/** Refuses values that would otherwise give a silently wrong picture. Null counts as not set. */
export function checkOptions(options: MarkedEdit & OutputOptions): void {
  const demand = (name: keyof typeof options, need: string, holds: (value: never) => boolean): void => {
    const value = options[name];
    if (value != null && !holds(value as never)) throw invalidOption(name, value, need);
  };
  const oneOf = (name: keyof typeof options, ...values: string[]): void =>
    demand(name, `one of ${values.join(', ')}`, (value) => values.includes(value));

  for (const name of ['width', 'height', 'maxSide'] as const) {
    demand(name, 'a number from 1', (value) => Number.isFinite(value) && value >= 1);
  }
  for (const name of ['quality', 'minQuality'] as const) {
    demand(name, 'a number from 0 to 1', (value) => Number.isFinite(value) && value >= 0 && value <= 1);
  }
  demand('maxBytes', 'a number from 1', (value) => typeof value === 'number' && value >= 1);
  demand('rotate', 'a number of degrees', Number.isFinite);
  demand('focus', 'a point with x and y', ({ x, y }: ImagePoint) => [x, y].every(Number.isFinite));
  demand('type', 'a media type such as image/jpeg', (value) => /^image\/[\w+.-]+$/i.test(value));
  oneOf('fit', 'cover', 'contain', 'inside');
  oneOf('shape', 'rectangle', 'circle');
  oneOf('metadata', 'strip', 'keep', 'keep-without-location', 'keep-date-and-copyright');
}
