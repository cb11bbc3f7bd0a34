/** @jest-environment node */
import fc from 'fast-check';
import sharp from 'sharp';
import { JpegRaster } from './jpeg-raster';

const size = { width: 333, height: 251 };
const whole = { x: 0, y: 0, ...size };

/** Waves of colour, with seeded noise that makes long codes. */
function picture({ width, height } = size, noise = 24) {
  const data = Buffer.alloc(3 * width * height);
  for (let at = 0, seed = 1; at < data.length; at++) {
    const [x, y, channel] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width), at % 3];
    seed = (seed * 16_807) % 2_147_483_647;
    data[at] =
      128 +
      40 * Math.sin(x / 19 + channel * 2) +
      40 * Math.sin(y / 23 - channel) +
      noise * (seed / 2 ** 31 - 0.5);
  }
  return sharp(data, { raw: { width, height, channels: 3 } });
}

async function draw(raster, region, { width, height }) {
  const rgba = Buffer.alloc(4 * width * height);
  await raster.resample(
    region,
    { width, height },
    (rows, y) => rgba.set(rows, 4 * width * y),
    async () => null,
  );
  return rgba.filter((_, at) => at % 4 < 3);
}

async function decode(bytes, region = whole, to = region, of = size) {
  const raster = await JpegRaster.open(
    new Blob([bytes]),
    of,
    Math.min(1, (1.4 * to.width) / region.width),
    false,
  );
  return raster && draw(raster, region, to).finally(() => raster.close());
}

const byLibvips = (bytes, { x, y, width, height } = whole) =>
  sharp(bytes).extract({ left: x, top: y, width, height });
const worst = (a, b) =>
  a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), a.length - b.length);

/** A JPEG of flat grey blocks, with any sampling of brightness and a restart interval, which sharp cannot write. */
function greyBlocks(across, down, interval) {
  const segment = (kind, ...body) => [0xff, kind, 0, body.length + 2, ...body];
  const counts = (length, count) => Array.from({ length: 16 }, (_, n) => (n + 1 === length ? count : 0));
  const greyAt = (x, y) => 40 + ((37 * x + 91 * y) % 170);
  const [columns, rows] = [Math.ceil(size.width / 8 / across), Math.ceil(size.height / 8 / down)];
  const scan = [];
  let [bits, mean] = ['', 128];
  const block = (step) => {
    const length = step ? Math.abs(step).toString(2).length : 0;
    const number = length ? (step < 0 ? step + 2 ** length - 1 : step).toString(2).padStart(length, '0') : '';
    bits += `${length.toString(2).padStart(4, '0')}${number}0`;
  };
  const flush = () => {
    for (const byte of bits.match(/.{1,8}/g).map((text) => parseInt(text.padEnd(8, '1'), 2)))
      scan.push(...(byte === 0xff ? [byte, 0] : [byte]));
    [bits, mean] = ['', 128];
  };
  for (let unit = 0; unit < columns * rows; unit++) {
    if (unit && unit % interval === 0) {
      flush();
      scan.push(0xff, 0xff, 0xd0 + ((unit / interval - 1) % 8));
    }
    for (let n = 0; n < across * down; n++) {
      const grey = greyAt(
        (unit % columns) * across + (n % across),
        Math.floor(unit / columns) * down + Math.floor(n / across),
      );
      block(grey - mean);
      mean = grey;
    }
    [0, 0].forEach(block);
  }
  flush();
  return Buffer.from([
    ...[0xff, 0xd8, ...segment(0xdb, 0, ...Array(64).fill(8))],
    ...segment(
      0xc0,
      8,
      0,
      size.height,
      size.width >> 8,
      size.width & 255,
      3,
      1,
      16 * across + down,
      0,
      2,
      17,
      0,
      3,
      17,
      0,
    ),
    ...segment(0xc4, 0, ...counts(4, 9), 0, 1, 2, 3, 4, 5, 6, 7, 8, 16, ...counts(1, 1), 0),
    ...segment(0xdd, 0, interval),
    ...[...segment(0xda, 3, 1, 0, 2, 0, 3, 0, 0, 63, 0), ...scan, 0xff, 0xd9],
  ]);
}

describe('JpegRaster', () => {
  it.each([
    { quality: 100, chromaSubsampling: '4:4:4', optimiseCoding: false },
    { quality: 95, chromaSubsampling: '4:2:0' },
    { quality: 20, chromaSubsampling: '4:2:0', optimiseCoding: false },
  ])('gives libjpeg’s pixels for any crop of %j', async (options) => {
    const bytes = await picture().jpeg(options).toBuffer();
    const corners = [
      { x: 332, y: 250, width: 1, height: 1 },
      { x: 0, y: 0, width: 2, height: 1 },
    ];
    for (const region of [whole, { x: 161, y: 127, width: 95, height: 66 }, ...corners]) {
      expect(
        worst(await decode(bytes, region), await byLibvips(bytes, region).raw().toBuffer()),
      ).toBeLessThanOrEqual(4);
    }
  });

  it('reduces as Lanczos-3 does, from every size of block', async () => {
    const bytes = await picture().jpeg({ quality: 95 }).toBuffer();
    const region = { x: 13, y: 11, width: 320, height: 240 };
    for (const width of [200, 100, 48, 24, 4]) {
      const reference = await byLibvips(bytes, region).resize(width).raw().toBuffer();
      expect(
        worst(await decode(bytes, region, { width, height: 0.75 * width }), reference),
      ).toBeLessThanOrEqual(7);
    }
  });

  it.each([
    [1, 1, 1],
    [2, 1, 5],
    [1, 2, 42],
    [2, 2, 21],
  ])('reads %i × %i blocks of brightness, with restarts every %i', async (...shape) => {
    const bytes = greyBlocks(...shape);
    expect(worst(await decode(bytes), await byLibvips(bytes).raw().toBuffer())).toBe(0);
  });

  it('reads a file of several chunks, with a header longer than one', async () => {
    const large = { x: 0, y: 0, width: 900, height: 800 };
    const plain = await picture(large, 90).jpeg({ quality: 100, chromaSubsampling: '4:4:4' }).toBuffer();
    const comment = Buffer.concat([Buffer.from([0xff, 0xfe, 0xff, 0xff]), Buffer.alloc(0xfffd)]);
    const bytes = Buffer.concat([plain.subarray(0, 2), ...Array(17).fill(comment), plain.subarray(2)]);
    expect(plain.length).toBeGreaterThan(2 ** 20);
    expect(
      worst(await decode(bytes, large, large, large), await sharp(plain).raw().toBuffer()),
    ).toBeLessThanOrEqual(4);
  });

  it('gives the same pixels from kept samples, in any order, as from a stream', async () => {
    const bytes = await picture().jpeg().toBuffer();
    const kept = await JpegRaster.open(new Blob([bytes]), size, 1, true);
    for (const y of [100.5, 3, 150]) {
      const [region, to] = [
        { x: y, y, width: 120, height: 100 },
        { width: 90, height: 75 },
      ];
      expect(worst(await draw(kept, region, to), await decode(bytes, region, to))).toBe(0);
    }
  });

  it('converts Display P3 as libvips does', async () => {
    const bytes = await picture().withIccProfile('p3').jpeg({ quality: 95 }).toBuffer();
    const reference = await sharp(bytes).withIccProfile('srgb').raw().toBuffer();
    const unconverted = await sharp(bytes, { ignoreIcc: true }).raw().toBuffer();
    const meanError = (pixels) =>
      pixels.reduce((sum, value, at) => sum + Math.abs(value - reference[at]), 0) / pixels.length;
    expect(meanError(await decode(bytes))).toBeLessThan(0.6);
    expect(meanError(unconverted)).toBeGreaterThan(3);
  });

  it('leaves other kinds of JPEG, and one of another size than stated, to the browser', async () => {
    for (const kind of [
      picture().jpeg({ progressive: true }),
      picture().toColourspace('b-w').jpeg(),
      picture().toColourspace('cmyk').jpeg(),
      picture().resize(100).jpeg(),
    ]) {
      expect(await decode(await kind.toBuffer())).toBeNull();
    }
  });

  it('fails on a cut scan, and ends on any damage without spoiling the next file', async () => {
    const bytes = await picture().jpeg().toBuffer();
    const good = await decode(bytes);
    await expect(decode(bytes.subarray(0, bytes.length - 500))).rejects.toThrow('damaged');
    const change = fc.tuple(fc.oneof(fc.nat(500), fc.nat(bytes.length - 1)), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1 }), async (changes) => {
        const damaged = Buffer.from(bytes);
        for (const [at, value] of changes) damaged[at] = value;
        await decode(damaged).catch(() => null);
        expect(Buffer.compare(await decode(bytes), good)).toBe(0);
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});
