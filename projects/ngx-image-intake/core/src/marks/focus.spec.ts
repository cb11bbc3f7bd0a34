/** @jest-environment node */
import { planRender } from '../render/plan';
import { objectPosition } from './object-position';

const picture = { width: 1000, height: 2000 };
const wide = { width: 500, height: 250 };

it.each([
  [undefined, 750],
  [{ x: 0, y: 600 }, 350],
  [{ x: 900, y: 100 }, 0],
  [{ x: 900, y: 9000 }, 1500],
])('covers around %j', (focus, y) => {
  expect(planRender(picture, { ...wide, focus }).crop).toEqual({ x: 0, y, width: 1000, height: 500 });
});

it('follows the point through a flip, a turn and a crop', () => {
  const edit = { flipY: true, rotate: 90, crop: { x: 100, y: 0, width: 1600, height: 800 } };
  const focus = { x: 200, y: 700 };
  const { crop } = planRender(picture, { ...edit, focus, width: 400, height: 400 });
  expect(crop).toEqual({ x: 300, y: 0, width: 800, height: 800 });
  expect(objectPosition({ ...edit, focus, pictureSize: picture })).toBe('37.5% 25%');
});

it('changes nothing where nothing is trimmed', () => {
  for (const output of [{ width: 300 }, { ...wide, fit: 'contain' }, { ...wide, fit: 'inside' }]) {
    expect(planRender(picture, { ...output, focus: { x: 1, y: 1 } })).toEqual(planRender(picture, output));
  }
});

it('gives the centre for no point, and a typed error for a bad one', () => {
  expect([null, {}].map((edit) => objectPosition(edit))).toEqual(['50% 50%', '50% 50%']);
  expect(objectPosition({ focus: { x: 2000, y: 500 } }, picture)).toBe('100% 25%');
  expect(() => objectPosition({ focus: { x: 1, y: 1 } })).toThrow('"pictureSize"');
  expect(() => objectPosition({ focus: { x: 1 } }, picture)).toThrow('"focus"');
  expect(() => planRender(picture, { focus: [1, 2] })).toThrow('"focus"');
});
