/** @jest-environment node */
import { WHOLE, fitScale, panned, zoomed } from './magnifier';

const scene = { picture: { width: 4000, height: 2000 }, stage: { width: 800, height: 600 } };

it('fits a large picture, and leaves a small one its size', () => {
  expect(fitScale(scene)).toBe(0.2);
  expect(fitScale({ ...scene, picture: { width: 40, height: 40 } })).toBe(1);
});

it('keeps the spot under the pointer where it is', () => {
  expect(zoomed(scene, WHOLE, 3, [200, -100])).toEqual({ zoom: 3, offset: [-400, 200] });
});

it('stops at twice the pixels of the picture, and comes back to the centre', () => {
  const near = zoomed(scene, WHOLE, 99, [300, 0]);
  expect(near.zoom).toBe(10);
  expect(zoomed(scene, near, 0.10001, [-300, 50]).offset.map(Math.abs)).toEqual([0, 0]);
});

it('pans only along a side that is longer than the stage, and only to its edge', () => {
  const { offset } = panned(scene, zoomed(scene, WHOLE, 1.25), [500, 500]);
  expect(offset).toEqual([100, 0]);
});
