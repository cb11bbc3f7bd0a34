/** @jest-environment node */
import { checkCount, checkImage, inspectImage } from 'ngx-image-intake/core';
import { makePicture } from '../../../../e2e/support/pictures';

const file = new Blob([new Uint8Array(2048)]);
const jpeg = { format: 'jpeg', type: 'image/jpeg', width: 320, height: 240 };
const broken = (rules, info = {}) => checkImage(file, { ...jpeg, ...info }, rules).map(({ rule }) => rule);

it.each([
  ['minWidth', 400, 320, 'This picture is 320 × 240. It must be at least 400 pixels wide.'],
  ['maxWidth', 0, 320, 'This picture is 320 × 240. It must be at most 0 pixels wide.'],
  ['minHeight', 241, 240, 'This picture is 320 × 240. It must be at least 241 pixels high.'],
  ['maxHeight', 239, 240, 'This picture is 320 × 240. It must be at most 239 pixels high.'],
  ['minPixels', 1e6, 76_800, 'This picture is 320 × 240. It must have at least 1,000,000 pixels.'],
  ['maxPixels', 100, 76_800, 'This picture is 320 × 240. It must have at most 100 pixels.'],
  ['minBytes', 4096, 2048, 'This file is 2 kB. It must be at least 4 kB.'],
  ['maxBytes', 2047, 2048, 'This file is 2048 bytes. It must be at most 2047 bytes.'],
  ['aspectRatio', 1, 4 / 3, 'This picture is 320 × 240. It must be square.'],
  [
    'minAspectRatio',
    1.5,
    4 / 3,
    'This picture is 320 × 240. It must be at least 1.5 times as wide as it is high.',
  ],
  [
    'maxAspectRatio',
    1.2,
    4 / 3,
    'This picture is 320 × 240. It must be at most 1.2 times as wide as it is high.',
  ],
  ['accept', 'image/png, .png,.webp', 'image/jpeg', 'This picture is JPEG. It must be one of: PNG, WEBP.'],
])('%s', (rule, limit, actual, message) => {
  const key = rule === 'aspectRatio' && limit === 1 ? 'rule.square' : `rule.${rule}`;
  expect(checkImage(file, jpeg, { [rule]: limit })).toEqual([
    { rule, limit, actual, message, key, params: expect.any(Object) },
  ]);
});

it('has inclusive bounds', () => {
  expect(
    broken({ minWidth: 320, maxWidth: 320, minBytes: 2048, maxBytes: 2048, minAspectRatio: 4 / 3 }),
  ).toEqual([]);
});

it('forgives a ratio less than one pixel', () => {
  expect(broken({ aspectRatio: 16 / 9, maxAspectRatio: 16 / 9 }, { width: 1366, height: 768 })).toEqual([]);
  expect(broken({ aspectRatio: 1 }, { width: 401, height: 400 })).toEqual(['aspectRatio']);
});

it.each([
  ['.JPG', jpeg],
  ['image/jpg', jpeg],
  ['.pdf, image/*', jpeg],
  ['.tif', { format: 'tiff', type: 'image/tiff' }],
  ['image/heif', { format: 'heic', type: 'image/heic' }],
  ['image/vnd.microsoft.icon', { format: 'ico', type: 'image/x-icon' }],
  ['image/svg+xml', { format: 'svg', type: 'image/svg+xml' }],
])('accepts by %s', (accept, info) => expect(broken({ accept }, info)).toEqual([]));

it("runs the app's own rules", () => {
  const still = (_, { animated }) =>
    animated ? { rule: 'still', limit: 1, actual: 2, message: 'No.' } : null;
  expect([broken({ custom: [still] }), broken({ custom: [still] }, { animated: true })]).toEqual([
    [],
    ['still'],
  ]);
});

it('judges a turned picture upright', async () => {
  const turned = new Blob([await makePicture(120, 180, { orientation: 6 })]);
  expect(checkImage(turned, await inspectImage(turned), { maxWidth: 120, maxHeight: 150 })).toMatchObject([
    { rule: 'maxHeight', actual: 180 },
  ]);
});

it('counts files', () => {
  expect(checkCount(0, { minFiles: 1 })).toEqual([
    {
      rule: 'minFiles',
      limit: 1,
      actual: 0,
      message: 'Choose at least 1 file.',
      key: 'rule.minFiles',
      params: { limit: 1 },
    },
  ]);
  expect(checkCount(2, { minFiles: 2, maxFiles: 2 })).toEqual([]);
});
