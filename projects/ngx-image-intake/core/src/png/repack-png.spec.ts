/** @jest-environment node */
import sharp from 'sharp';
import { blobOf, bufferOf } from '../../../../e2e/support/file-bytes';
import { repackPng } from './repack-png';

const [width, height] = [203, 190];
const signal = new AbortController().signal;
const rgbaOf = (png) => sharp(png).toColourspace('srgb').ensureAlpha().raw().toBuffer();

/** A PNG as a canvas writes it, with every row filter and no compression. */
function canvasPng(colourAt, channels = 4) {
  const data = Buffer.alloc(width * height * channels);
  for (let n = 0; n < width * height; n++) {
    data.set([...colourAt(n % width, Math.floor(n / width)), 255].slice(0, channels), n * channels);
  }
  return sharp(data, { raw: { width, height, channels } })
    .png({ compressionLevel: 0, adaptiveFiltering: true })
    .toBuffer();
}

const wave = (x, y) => Math.round(128 + 60 * Math.sin(x / 9 + y / 5) + 60 * Math.sin((x * y) / 300));
const of = (count) => (x, y) => [(x * y) % count, 7, ((x * y) % count) >> 8];

describe('repackPng', () => {
  it.each([
    ['2 colours', of(2), [1, 3]],
    ['3 colours', of(3), [2, 3]],
    ['16 colours', of(16), [4, 3]],
    ['256 colours', of(256), [8, 3]],
    ['257 colours', of(257), [8, 2]],
    ['a few clear colours', (x, y) => [x % 3, 0, 9, 85 * (y % 4)], [4, 3]],
    ['greys', (x, y) => Array(3).fill(wave(x, y)), [8, 0]],
    ['clear greys', (x, y) => [...Array(3).fill(wave(x, y)), y], [8, 4]],
    ['a photo', (x, y) => [wave(x, y), wave(y, x), x], [8, 2]],
    ['one clear pixel at the end', (x, y) => [x, y, 0, x + y < width + height - 2 ? 255 : 254], [8, 6]],
  ])('stores %s exactly, at the least depth', async (_, colourAt, depthAndType) => {
    for (const channels of colourAt(0, 0).length > 3 ? [4] : [3, 4]) {
      const png = await canvasPng(colourAt, channels);
      const repacked = await bufferOf(await repackPng(blobOf(png), Infinity, signal));
      expect([...repacked.subarray(24, 26)]).toEqual(depthAndType);
      expect((await rgbaOf(repacked)).equals(await rgbaOf(png))).toBe(true);
    }
  });

  it('gives back a file that it cannot better, or does not know', async () => {
    const best = await repackPng(blobOf(await canvasPng(of(257))), Infinity, signal);
    expect(await repackPng(best, Infinity, signal)).toBe(best);
    const interlaced = blobOf(
      await sharp(await canvasPng(of(2)))
        .png({ progressive: true })
        .toBuffer(),
    );
    expect(await repackPng(interlaced, Infinity, signal)).toBe(interlaced);
  });

  it('works harder for a goal that it just misses', async () => {
    const png = await canvasPng((x, y) => [wave(x, y) >> 5, 0, 0]);
    const quick = await repackPng(blobOf(png), Infinity, signal);
    const thorough = await bufferOf(await repackPng(blobOf(png), quick.size - 1, signal));
    expect(thorough.length).toBeLessThan(quick.size);
    expect((await rgbaOf(thorough)).equals(await rgbaOf(png))).toBe(true);
  });

  it('stops on an abort', async () => {
    const controller = new AbortController();
    const work = repackPng(blobOf(await canvasPng(of(257))), Infinity, controller.signal);
    controller.abort('enough');
    await expect(work).rejects.toBe('enough');
  });
});
