/** @jest-environment node */
import fc from 'fast-check';
import sharp from 'sharp';
import { JpegWriter } from './jpeg-writer';

/** Each gives a channel's value at a place, from a random number. */
const PATTERNS = {
  black: () => 0,
  white: () => 255,
  noise: (x, y, channel, random) => 256 * random,
  specks: (x, y, channel, random) => (random < 0.5 ? 0 : 255),
  checks: (x, y) => 255 * ((x + y) % 2),
  blocks: (x, y, channel) => 255 * (((x >> 3) + (y >> 3) + +(channel === 2)) % 2),
  stripes: (x, y, channel) => 255 * (((x >> 1) + +!channel) % 2),
  scene: (x, y, channel, random) =>
    128 +
    45 * Math.sin(x / 19 + channel * 2) +
    45 * Math.sin(y / 23 - channel) +
    20 * Math.sin((x * y) / 150) +
    6 * random,
};

function picture(width, height, pattern) {
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let at = 0, seed = 1; at < data.length; at++) {
    seed = (seed * 16_807) % 2_147_483_647;
    if (at % 4 < 3) data[at] = pattern((at >> 2) % width, Math.floor(at / 4 / width), at % 4, seed / 2 ** 31);
  }
  return { data, width, height };
}

async function encode(pixels, ...qualities) {
  const writer = JpegWriter.open(pixels);
  writer.putImageData(pixels, 0, 0);
  const files = [];
  for (const quality of qualities)
    files.push(Buffer.from(await (await writer.encode(quality, async () => null)).arrayBuffer()));
  writer.close();
  return files;
}

/** The root of the mean square error. The decoder fails on any warning. */
async function errorOf(file, { data, width, height }) {
  const { data: actual, info } = await sharp(file, { failOn: 'warning' })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect([info.width, info.height]).toEqual([width, height]);
  return Math.sqrt(
    actual.reduce((sum, value, at) => sum + (value - data[at]) ** 2, 0) / (3 * width * height),
  );
}

function byLibjpeg({ data, width, height }, quality) {
  const options = {
    quality: Math.max(1, Math.round(100 * quality)),
    chromaSubsampling: quality < 0.9 ? '4:2:0' : '4:4:4',
  };
  return sharp(data, { raw: { width, height, channels: 4 } })
    .jpeg(options)
    .toBuffer();
}

describe('JpegWriter', () => {
  it('writes any size, pattern and quality about as truly as libjpeg does', async () => {
    const side = fc.integer({ min: 1, max: 70 });
    const quality = fc.constantFrom(0, 0.1, 0.5, 0.85, 0.89, 0.9, 0.99, 1);
    await fc.assert(
      fc.asyncProperty(
        side,
        side,
        fc.constantFrom(...Object.keys(PATTERNS)),
        quality,
        async (width, height, name, quality) => {
          const pixels = picture(width, height, PATTERNS[name]);
          const [file] = await encode(pixels, quality);
          const usual = await errorOf(await byLibjpeg(pixels, quality), pixels);
          expect(await errorOf(file, pixels)).toBeLessThan(1.5 * usual + 1 + 10 * (1 - quality) ** 2);
        },
      ),
      { seed: 21, numRuns: 300 },
    );
  });

  it.each([
    [16_384, 1],
    [1, 16_384],
    [517, 389],
  ])('is within rounding of %i × %i specks at quality 1', async (width, height) => {
    const pixels = picture(width, height, PATTERNS.specks);
    expect(await errorOf((await encode(pixels, 1))[0], pixels)).toBeLessThan(1);
  });

  it('keeps white white and black black', async () => {
    for (const pixels of [PATTERNS.white, PATTERNS.black].map((pattern) => picture(24, 24, pattern))) {
      const files = await encode(pixels, ...Array.from({ length: 101 }, (_, percent) => percent / 100));
      const errors = await Promise.all(files.map((file) => errorOf(file, pixels)));
      expect(errors).toEqual(files.map(() => 0));
    }
  });

  it('takes more bytes for each higher quality, and fewer than libjpeg', async () => {
    const pixels = picture(320, 240, PATTERNS.scene);
    const sizes = (await encode(pixels, 0.1, 0.3, 0.5, 0.7, 0.85, 0.9, 0.95, 1)).map(({ length }) => length);
    expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => a - b));
    expect(sizes[4]).toBeLessThan((await byLibjpeg(pixels, 0.85)).length);
  });

  it('gives the same bytes whatever its memory held, and in whichever pieces the pixels came', async () => {
    const pixels = picture(37, 21, PATTERNS.scene);
    const [expected] = await encode(pixels, 0.85);
    await encode(picture(200, 200, PATTERNS.noise), 1);
    const writer = JpegWriter.open(pixels);
    writer.putImageData(picture(30, 21, PATTERNS.black), 7, 0);
    for (let x = 0; x < 37; x++) {
      const data = pixels.data.filter((_, at) => (at >> 2) % 37 === x);
      writer.putImageData({ data, width: 1, height: 21 }, x, 0);
    }
    expect(Buffer.from(await (await writer.encode(0.85, async () => null)).arrayBuffer())).toEqual(expected);
  });

  it('leaves a huge picture to the canvas', () => {
    expect(JpegWriter.open({ width: 5000, height: 4000 })).toBeNull();
  });
});
