import { IntakeError } from 'ngx-image-intake/core';

/** Refuses a number that would otherwise show only as an upload that never starts or never ends. */
export function checkOption(
  name: string,
  value: number | undefined,
  wanted: string,
  fits: (value: number) => boolean,
): void {
  if (value !== undefined && !fits(value)) {
    throw new IntakeError('invalid-options', `The upload option ${name} must be ${wanted}, not ${value}.`, {
      key: 'error.setup',
    });
  }
}

/** The same for a count. `Infinity` passes. */
export function checkWhole(name: string, value: number | undefined, least: number): void {
  checkOption(name, value, `a whole number from ${least}`, (n) => n >= least && Math.floor(n) === n);
}
