/** @jest-environment node */
import { planRender, shrinkPlan } from './plan';

describe('planRender', () => {
  it('takes null for a number as not set', () => {
    const unset = { height: null, quality: null, maxBytes: null, minQuality: null };
    const picture = { width: 400, height: 300 };
    expect(planRender(picture, { ...unset, width: null })).toEqual(planRender(picture, {}));
    expect(planRender(picture, { ...unset, width: 40 })).toMatchObject({ width: 40, height: 30 });
  });

  it('shrinks to `maxSide` only where no size is set, and never enlarges', () => {
    const sizeFor = (options) => {
      const { width, height } = planRender({ width: 300, height: 400 }, { maxSide: 200, ...options });
      return [width, height];
    };
    expect(sizeFor({})).toEqual([150, 200]);
    expect(sizeFor({ rotate: 90, fit: 'contain' })).toEqual([200, 150]);
    expect(sizeFor({ crop: { x: 0, y: 0, width: 90, height: 60 } })).toEqual([90, 60]);
    expect(sizeFor({ width: 600 })).toEqual([600, 800]);
    expect(() => sizeFor({ maxSide: 0 })).toThrow('maxSide');
  });

  it('gives a drawing in tiny units the size asked for, or else one that can be made', () => {
    const page = { format: 'svg', width: 21_000, height: 29_700 };
    expect(planRender(page, { width: 210 })).toMatchObject({ width: 210, height: 297 });
    expect(planRender(page, {})).toMatchObject({ width: 1448, height: 2048 });
    expect(planRender({ ...page, height: 100 }, {})).toMatchObject({ width: 21_000, height: 100 });
  });

  it('leaves the picture where it is in a crop that overflows, also when that shrinks', () => {
    const crop = { x: -100, y: 0, width: 200, height: 100, overflow: true };
    const plan = planRender({ width: 100, height: 100 }, { crop });
    expect(plan.box).toEqual({ x: 100, y: 0, width: 100, height: 100 });
    expect(shrinkPlan(plan, 0.5).box).toEqual({ x: 50, y: 0, width: 50, height: 50 });
    expect(() => planRender({ width: 100, height: 100 }, { crop: { ...crop, x: 300 } })).toThrow(
      'some of the picture',
    );
  });
});
