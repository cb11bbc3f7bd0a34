/** @jest-environment node */
import { inspectImage } from 'ngx-image-intake/core';
import sharp from 'sharp';
import { createTestImage } from './test-image';

const decode = async (file) =>
  sharp(Buffer.from(await file.arrayBuffer()))
    .raw()
    .toBuffer({ resolveWithObject: true });

it.each([
  [1, 1],
  [8, 129],
  [9, 86],
  [48, 37],
  [641, 479],
  [4000, 3000],
])('makes a PNG of %i × %i that libvips decodes', async (width, height) => {
  const file = createTestImage({ width, height });
  const { data, info } = await decode(file);
  expect([info.width, info.height]).toEqual([width, height]);
  expect(data.equals(Buffer.alloc(width * height * 3, Buffer.of(70, 130, 180)))).toBe(true);
  expect(await inspectImage(file)).toMatchObject({ format: 'png', width, height });
});

it('pads to a size', async () => {
  const file = createTestImage({ name: 'heavy.png', minBytes: 100_000 });
  expect([file.name, file.type, file.size]).toEqual(['heavy.png', 'image/png', 100_000]);
  expect((await decode(file)).info.width).toBe(640);
});

it.each([0, -1, 1.5, NaN, 1e9])('refuses a width of %d', (width) => {
  expect(() => createTestImage({ width })).toThrow(expect.objectContaining({ code: 'invalid-options' }));
});
