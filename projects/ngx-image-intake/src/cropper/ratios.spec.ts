/** @jest-environment node */
import { ratiosFor } from './ratios';

const ratios = (aspectRatio, aspectRatios = null) =>
  ratiosFor({ aspectRatio: () => aspectRatio, aspectRatios: () => aspectRatios, shape: () => '' }, {}, {});

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => {
  warn.mockRestore();
  Reflect.deleteProperty(globalThis, 'ngDevMode');
});

it.each([0, NaN, -1, Infinity])(
  'takes %d for a free shape, and reports it among the choices in development mode only',
  (wrong) => {
    expect([ratios(wrong), ratios(null, [1, wrong])]).toEqual([[null], [1, null]]);
    expect(warn).toHaveBeenCalledTimes(1);
    Object.assign(globalThis, { ngDevMode: false });
    expect(ratios(null, [wrong])).toEqual([null]);
    expect(warn).toHaveBeenCalledTimes(1);
  },
);

it('takes null and undefined for no ratio', () => {
  expect([ratios(null), ratios(undefined, [null, 2])]).toEqual([[null], [null, 2]]);
  expect(warn).not.toHaveBeenCalled();
});
