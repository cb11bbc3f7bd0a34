import fc from 'fast-check';

const number = (min, max) => fc.double({ min, max, noNaN: true });
const point = fc.tuple(number(-5000, 5000), number(-5000, 5000));
export const ratio = fc.constantFrom(null, 1, 16 / 9, 2 / 3, 7.3, 0.11);
const side = fc.constantFrom(-1, 0, 1);
export const action = fc.oneof(
  fc.record({ move: point }),
  fc.record({ resize: point, handle: fc.tuple(side, side) }),
  fc.record({ zoom: number(0.05, 20), about: point }),
  fc.record({ turn: fc.constantFrom(-1, 1, 2) }),
  fc.record({ tilt: number(-60, 60) }),
  fc.record({ flip: fc.constantFrom('x', 'y') }),
  fc.record({ ratio }),
);
export const picture = fc.record({
  width: fc.integer({ min: 1, max: 9000 }),
  height: fc.integer({ min: 1, max: 9000 }),
});
export const rules = fc.record(
  {
    minWidth: fc.integer({ min: 1, max: 900 }),
    minHeight: fc.integer({ min: 1, max: 900 }),
    maxWidth: fc.integer({ min: 900, max: 5000 }),
    maxHeight: fc.integer({ min: 900, max: 5000 }),
    minPixels: fc.integer({ min: 1, max: 1e6 }),
    maxPixels: fc.integer({ min: 1e6, max: 2e7 }),
    minAspectRatio: number(0.2, 1),
    maxAspectRatio: number(1, 5),
  },
  { requiredKeys: [] },
);
