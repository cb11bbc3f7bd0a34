/** @jest-environment node */
import fc from 'fast-check';
import { planRender, shrinkPlan } from '../render/plan';
import { applyAction } from './crop-actions';
import { CropSession } from './crop-session';
import { editOf, startCrop } from './crop-state';
import { action, picture, ratio, rules } from './crop.fixture';

const runs = { seed: 20261222, numRuns: 400 };
const logo = { width: 1200, height: 300 };
const SQUARE = { x: 0, y: -450, width: 1200, height: 1200, overflow: true };

it('starts with a frame that holds the whole picture', () => {
  expect(editOf(startCrop(logo, {}, 1, {}, true)).crop).toEqual(SQUARE);
  fc.assert(
    fc.property(picture, ratio, fc.constantFrom({}, { minAspectRatio: 2 }), (size, shape, limits) => {
      const { x, y, width, height } = startCrop(size, shape ? {} : limits, shape, {}, true).crop;
      expect(Math.min(-x, -y, x + width - size.width, y + height - size.height) + 0).toBeGreaterThan(-1);
    }),
    runs,
  );
});

it('gives edits that can be drawn, stored and restored, with the frame on the stage', () => {
  const actions = fc.array(action, { maxLength: 15 });
  fc.assert(
    fc.property(picture, rules, ratio, actions, (size, limits, shape, steps) => {
      const start = startCrop(size, limits, shape, {}, true);
      fc.pre(!!start);
      const session = Object.assign(new CropSession(start), { stage: { width: 600, height: 400 } });
      for (const step of steps) {
        session.apply(step);
        const edit = editOf(session.state);
        const { width, height } = planRender(size, edit);
        expect([width, height]).toEqual([edit.crop.width, edit.crop.height]);
        expect(editOf(startCrop(size, limits, session.state.ratio, edit, true))).toEqual(edit);
        const { frame } = session.layout;
        const room = [frame.x, frame.y, 600 - frame.x - frame.width, 400 - frame.y - frame.height];
        expect(Math.min(...room)).toBeGreaterThan(19.9);
      }
    }),
    runs,
  );
});

it('lets a frame go half off the picture, and grow to one and a half times what holds it', () => {
  const small = startCrop(logo, {}, 1, { crop: { x: 0, y: 0, width: 100, height: 100 } }, true);
  expect(applyAction(small, { move: [-900, 0] }).crop.x).toBe(-49);
  expect(applyAction(small, { zoom: 0.001 }).crop.width).toBe(1800);
});

it('marks only a crop that leaves the picture, and pulls one back in where that is not allowed', () => {
  const crop = { x: 10, y: 10, width: 200, height: 200 };
  expect(editOf(startCrop(logo, {}, 1, { crop }, true)).crop).toStrictEqual(crop);
  const inside = editOf(startCrop(logo, {}, 1, { crop: SQUARE })).crop;
  expect(inside).toStrictEqual({ x: 450, y: 0, width: 300, height: 300 });
});

it('plans the picture into its part of the output, at any size', () => {
  const plan = planRender(logo, { crop: { ...SQUARE, y: -900 }, width: 400 });
  expect(plan).toMatchObject({ height: 400, crop: logo, box: { x: 0, y: 300, width: 400, height: 100 } });
  expect(shrinkPlan(plan, 0.5).box).toEqual({ x: 0, y: 150, width: 200, height: 50 });
});

it('refuses a crop beyond the picture that has no mark, or that misses it', () => {
  for (const change of [{ overflow: undefined }, { y: 300 }, { width: 0 }, { x: NaN }]) {
    const plan = () => planRender(logo, { crop: { ...SQUARE, ...change } });
    expect(plan).toThrow(expect.objectContaining({ code: 'invalid-options' }));
  }
});
