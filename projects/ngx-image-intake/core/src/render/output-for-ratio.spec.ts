/** @jest-environment node */
import fc from 'fast-check';
import { outputForRatio } from './output-for-ratio';
import { planRender } from './plan';

/** Plans the largest whole-pixel crop of that ratio. */
function planOf(picture, ratio, output) {
  const width = Math.min(picture.width, Math.round(picture.height * ratio)) || 1;
  const crop = { x: 0, y: 0, width, height: Math.min(picture.height, Math.round(width / ratio)) || 1 };
  return planRender(picture, { ...outputForRatio(output, ratio, crop), crop });
}

describe('outputForRatio', () => {
  it('lets the other side follow the ratio, for a picture of any size', () => {
    const side = fc.integer({ min: 1, max: 5000 });
    const asked = fc.constantFrom({ width: 1600 }, { height: 900 }, { width: 1600, height: null });
    const fits = fc.constantFrom(undefined, 'cover', 'contain');
    const property = fc.property(side, side, asked, fits, (width, height, output, fit) => {
      const size = { width: 1600, height: 900 };
      expect(planOf({ width, height }, 16 / 9, { ...output, fit })).toMatchObject({ ...size, box: size });
    });
    fc.assert(property, { seed: 1, examples: [[1000, 750, { width: 1600 }, undefined]] });
  });

  it('is exact with `inside` where that shrinks, and never enlarges', () => {
    const output = { width: 900, fit: 'inside' };
    expect(planOf({ width: 2000, height: 1608 }, 9 / 16, output)).toMatchObject({ width: 900, height: 1600 });
    expect(planOf({ width: 2000, height: 800 }, 9 / 16, output)).toMatchObject({ width: 450, height: 800 });
  });

  it('pads only a box of another shape', () => {
    const boxOf = (height) =>
      planOf({ width: 1000, height: 750 }, 16 / 9, { width: 1600, height, fit: 'contain' }).box;
    expect(boxOf(900)).toEqual({ x: 0, y: 0, width: 1600, height: 900 });
    expect(boxOf(1600).y).toBeGreaterThan(300);
  });

  it.each([
    [{ width: 1600 }, null],
    [{ quality: 0.5 }, 2],
    [{ width: 0 }, 2],
    [{ width: NaN }, 2],
    [{ width: 100, height: 100 }, 2],
  ])('leaves %j alone at ratio %s', (output, ratio) => {
    expect(outputForRatio(output, ratio, { width: 20, height: 10 })).toBe(output);
  });
});
