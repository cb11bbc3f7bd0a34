/** @jest-environment node */
import fc from 'fast-check';
import { checkImage } from '../rules/check-image';
import { applyAction } from './crop-actions';
import { CropSession } from './crop-session';
import { editOf, startCrop } from './crop-state';
import { action, picture, ratio, rules } from './crop.fixture';
import { editMatrix } from './edit-matrix';
import { centreOf, invert, mapPoint } from './matrix';

const runs = { seed: 20261221, numRuns: 600 };
const photo = { width: 4000, height: 3000 };
const after = (state, ...actions) => actions.reduce(applyAction, state);
const inPicture = (state, at) => mapPoint(invert(editMatrix(state.picture, state)), at);

function expectAllowed(state) {
  const { x, y, width, height } = state.crop;
  expect([x, y, width, height].every(Number.isInteger)).toBe(true);
  for (const corner of [
    [x, y],
    [x + width, y],
    [x, y + height],
    [x + width, y + height],
  ]) {
    const [left, top] = inPicture(state, corner);
    expect(Math.min(left, top, state.picture.width - left, state.picture.height - top)).toBeGreaterThan(
      -1e-6,
    );
  }
  const all = { ...state.rules, aspectRatio: state.ratio ?? undefined };
  expect(checkImage(new Blob(), { width, height }, all)).toEqual([]);
}

it('keeps the crop inside, at its ratio and within its limits, and undoes every step', () => {
  fc.assert(
    fc.property(
      picture,
      rules,
      ratio,
      fc.array(action, { maxLength: 20 }),
      (size, limits, shape, actions) => {
        const start = startCrop(size, limits, shape);
        fc.pre(!!start);
        expectAllowed(start);
        const session = new CropSession(start);
        session.stage = { width: 600, height: 400 };
        const steps = [editOf(start)];
        for (const step of actions) {
          session.apply(step);
          expectAllowed(session.state);
          const { x, y, width, height } = session.layout.frame;
          expect(Math.min(x, y, 600 - x - width, 400 - y - height)).toBeGreaterThan(19.9);
          if (session.commit()) steps.push(editOf(session.state));
        }
        const last = editOf(session.state);
        const stored = JSON.parse(JSON.stringify(last));
        expect(editOf(startCrop(size, limits, session.state.ratio, stored))).toEqual(last);

        for (const edit of steps.reverse().slice(1)) {
          session.travel(-1);
          expect(editOf(session.state)).toEqual(edit);
        }
        expect(session.canUndo).toBe(false);
        while (session.travel(1));
        expect(editOf(session.state)).toEqual(last);
      },
    ),
    runs,
  );
});

it('finds a first crop whenever one exists', () => {
  fc.assert(
    fc.property(picture, rules, (size, { minWidth = 1, minHeight = 1, maxWidth, maxHeight }) => {
      const state = startCrop(size, { minWidth, minHeight, maxWidth, maxHeight }, null);
      expect(!!state).toBe(size.width >= minWidth && size.height >= minHeight);
      const square = startCrop(size, { minWidth, minHeight }, 1);
      expect(!!square).toBe(Math.min(size.width, size.height) >= Math.max(minWidth, minHeight));
    }),
    runs,
  );
});

it('starts with the largest centred crop', () => {
  expect(startCrop(photo, {}, 1).crop).toEqual({ x: 500, y: 0, width: 3000, height: 3000 });
  expect(startCrop({ width: 800, height: 450 }, {}, 16 / 9).crop).toEqual({
    x: 0,
    y: 0,
    width: 800,
    height: 450,
  });
  expect(startCrop(photo, {}, null, { crop: { x: NaN } }).crop).toEqual({ x: 0, y: 0, ...photo });
});

it('flips what the user sees, whatever the rotation', () => {
  const start = after(startCrop(photo, {}, null), { zoom: 4, about: [300, 200] }, { turn: 1 }, { tilt: 12 });
  const flipped = after(start, { flip: 'x' });
  const was = inPicture(start, [start.crop.x, start.crop.y]);
  const is = inPicture(flipped, [flipped.crop.x + flipped.crop.width, flipped.crop.y]);
  expect(Math.hypot(was[0] - is[0], was[1] - is[1])).toBeLessThan(0.01);
});

it('keeps the frame on its subject through a turn, and gives the crop back after a tilt', () => {
  const start = after(startCrop(photo, {}, 1), { zoom: 3, about: [1200, 900] });
  const turned = after(start, { turn: 1 });
  expect(inPicture(turned, centreOf(turned.crop))).toEqual(centreOf(start.crop));
  const whole = startCrop(photo, {}, 16 / 9);
  // The height, less the margins, over sin 30° + 9/16 cos 30°.
  expect(after(whole, { tilt: 30 }).crop.width).toBe(3036);
  expect(after(whole, { tilt: 30 }, { tilt: 0 }).crop).toEqual(whole.crop);
  expect(after(whole, ...Array(4).fill({ turn: 1 })).crop).toEqual(whole.crop);
});

it('stops a tilt at the last angle that the rules allow', () => {
  const { tilt } = after(startCrop(photo, { minWidth: 2600 }, 1), { tilt: 45 });
  expect(tilt).toBe(9.5);
});

it('holds the opposite corner while resizing, and slides along an edge', () => {
  const start = startCrop(photo, { minWidth: 100 }, null, {
    crop: { x: 1000, y: 1000, width: 500, height: 500 },
  });
  expect(after(start, { resize: [9000, 40], handle: [1, 1] }).crop).toEqual({
    x: 1000,
    y: 1000,
    width: 3000,
    height: 540,
  });
  expect(after(start, { resize: [9000, 0], handle: [-1, 0] }).crop).toEqual({
    x: 1400,
    y: 1000,
    width: 100,
    height: 500,
  });
});

it.each([false, true])('zooms about the pointer (fixed frame: %s)', (fixedFrame) => {
  const session = Object.assign(new CropSession(startCrop(photo, {}, 1)), {
    fixedFrame,
    stage: { width: 900, height: 340 },
  });
  const about = session.pointAt([380, 100]);
  const { frame } = session.layout;
  session.apply({ zoom: 2, about });
  expect(session.state.crop.width).toBe(1500);
  expect(session.pointAt([380, 100])[0]).toBeCloseTo(about[0], -0.5);
  expect(session.pointAt([380, 100])[1]).toBeCloseTo(about[1], -0.5);
  expect(session.layout.frame.x).toBeCloseTo(frame.x, 0);
});
