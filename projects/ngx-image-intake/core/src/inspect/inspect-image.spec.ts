/** @jest-environment node */
import sharp from 'sharp';
import { makePicture } from '../../../../e2e/support/pictures';
import { corpusEntries, hasCorpus, readCorpus } from '../../../../tools/corpus';
import {
  blobOf,
  box,
  exifOf,
  heicGrid,
  heifSequence,
  join,
  jpegSegment,
  jxlOf,
  le16,
  stripTiff,
  u16,
  u32,
  withSegments,
} from '../../../../e2e/support/file-bytes';
import { inspectImage } from './inspect-image';
import { RED, makeAnimation, makeSamples, watched, withChunks } from './samples.fixture';

const inspect = (...parts) => inspectImage(blobOf(...parts));

describe('inspectImage', () => {
  it('goes by the bytes of each format, not by name or type', async () => {
    for (const [format, bytes, width, height] of await makeSamples()) {
      const type = `image/${{ svg: 'svg+xml', ico: 'x-icon' }[format] ?? format}`;
      const file = new File([bytes], 'a.pdf', { type: 'application/pdf' });
      expect(await inspectImage(file)).toMatchObject({ format, type, width, height });
    }
  });

  (hasCorpus ? it : it.skip)('agrees with the corpus (skipped without it)', async () => {
    for (const { path, format, width, height, orientation, animated, alpha } of corpusEntries()) {
      const info = await inspect(readCorpus(path));
      expect({ path, ...info }).toMatchObject({ path, format, width, height, orientation, animated, alpha });
    }
  });

  it.each(['jpeg', 'png', 'webp', 'tiff', 'avif'])(
    'gives the upright size of a %s in each orientation',
    async (format) => {
      for (let orientation = 1; orientation <= 8; orientation++) {
        const info = await inspect(await makePicture(40, 24, { format, orientation }));
        expect(info).toMatchObject({ width: 40, height: 24, orientation, animated: false });
      }
    },
  );

  it.each(['png', 'webp', 'gif', 'avif'])('sees alpha in a %s', async (format) => {
    const image = sharp({ create: { width: 9, height: 9, channels: 4, background: '#f000' } });
    expect(await inspect(await image.toFormat(format).toBuffer())).toMatchObject({
      alpha: true,
      animated: false,
    });
  });

  it('sees animation', async () => {
    const apng = withChunks(await makePicture(24, 16, { format: 'png' }), ['acTL', u32(2), u32(0)]);
    for (const bytes of [apng, await makeAnimation('gif'), await makeAnimation('webp')]) {
      expect(await inspect(bytes)).toMatchObject({ width: 24, height: 16, animated: true });
    }
  });

  it('reads one block of a large file', async () => {
    for (const [, bytes] of await makeSamples()) {
      const { blob, seen } = watched(join(bytes, Buffer.alloc(5e6)));
      await inspectImage(blob);
      expect(seen).toEqual({ reads: 1, bytes: 65_536 });
    }
  });

  it('rejects with the reason of an abort', async () => {
    const reason = new RangeError('enough');
    await expect(inspectImage(blobOf('GIF89a'), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  it.each([
    ['', 'empty-file', 'empty'],
    ['8BPS\0\x01', 'unsupported-format', 'Photoshop document'],
    ['\0\0\0\fjP  \r\n\x87\n', 'unsupported-format', 'JPEG 2000'],
    ['P6\n# a comment\n3 2\n255\n', 'unsupported-format', 'Export it as JPEG or PNG'],
    ['%PDF-1.7\n', 'not-an-image', 'PDF'],
    ['BMW is a make of car, and no bitmap.', 'not-an-image', 'text'],
    ['<!DOCTYPE html><html><svg></svg>', 'not-an-image', 'web page'],
    ['\0\0\0\x14ftypqt  \0\0\0\0qt  \0\0\0\x08avif', 'not-an-image', 'video'],
    ['\x01\x02\x03', 'not-an-image', 'known format'],
    ['\xff\xd8\xff\xe0\0\x10JF', 'truncated-image', 'JPEG file is cut off'],
    ['\xff\xd8\xff\xd9', 'corrupt-image', 'JPEG file is damaged'],
    ['<svg width="1', 'truncated-image', 'SVG'],
  ])('explains %j', async (text, code, words) => {
    await expect(inspect(text)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

describe('a JPEG', () => {
  it.each([
    ['a frame header past 64 KB', Array(4).fill(jpegSegment(0xe2, Buffer.alloc(65_000, 0xff)))],
    ['stray and fill bytes', [jpegSegment(0xfe, 'a'), [1, 2, 0xff, 0xff]]],
    ['damaged EXIF', [jpegSegment(0xe1, 'Exif\0\0MM\0*', u32(-1))]],
    ['an orientation out of range', [exifOf({ 274: 9 })]],
    ['a second EXIF block', [exifOf({ 274: 1 }), exifOf({ 274: 6 })]],
  ])('with %s has its true size', async (_, segments) => {
    const jpeg = withSegments(await makePicture(40, 24), ...segments);
    expect(await inspect(jpeg)).toMatchObject({ width: 40, height: 24, orientation: 1 });
  });
});

describe('a HEIC', () => {
  it('has the size of its grid, not of its first tile', async () => {
    expect(await inspect(heicGrid([RED, RED, RED]))).toMatchObject({ width: 96, height: 32 });
  });

  it('is cropped, then turned', async () => {
    const clap = box('clap', ...[61, 1, 60, 2, 0, 1, 0, 1].map(u32));
    const info = await inspect(heicGrid([RED, RED], [clap, box('irot', [3])]));
    expect(info).toMatchObject({ width: 30, height: 61, orientation: 6 });
  });

  it.each(['msf1', 'hevc'])('may be a sequence of brand %s with no still picture', async (brand) => {
    const info = await inspect(heifSequence(`${brand}\0\0\0\0iso8`));
    expect(info).toMatchObject({ format: 'heic', width: 70, height: 50, animated: true });
  });
});

describe('a JPEG XL', () => {
  // 300 × 5000, then orientation 6, 8 bits, and two extra channels: black, then alpha.
  const size = [
    [0, 1],
    [1, 2],
    [4999, 13],
    [0, 3],
    [0, 2],
    [299, 9],
  ];
  const black = [
    [0, 1],
    [2, 2],
    [2, 4],
    [0, 3],
    [0, 2],
    [0, 2],
  ];
  const stream = jxlOf(...size, [2, 2], [5, 3], [0, 3], [0, 3], [1, 1], [2, 2], [0, 4], ...black, [1, 1]);
  const expected = { format: 'jxl', width: 5000, height: 300, orientation: 6, alpha: true };

  it('may have alpha after another channel', async () => {
    expect(await inspect(stream)).toMatchObject(expected);
  });

  it('may have its header split over boxes', async () => {
    const pieces = [
      box('jxlp', u32(0), stream.subarray(0, 3)),
      box('Exif', u32(0)),
      box('jxlp', u32(1), stream.subarray(3)),
    ];
    expect(await inspect(box('JXL ', '\r\n\x87\n'), ...pieces)).toMatchObject(expected);
  });
});

describe('a TIFF', () => {
  it.each([
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ])('may be little-endian (%s) and BigTIFF (%s)', async (little, big) => {
    const tiff = stripTiff(70_000, 2, [0], { 274: 8 }, { little, big });
    expect(await inspect(tiff)).toMatchObject({ width: 2, height: 70_000 });
  });

  it.each([1, 4, 8, 9])('may have its size and orientation in integer type %d', async (type) => {
    for (const little of [false, true]) {
      const tiff = stripTiff({ type, value: 3 }, 2, [0], { 274: { type, value: 8 } }, { little });
      expect(await inspect(tiff)).toMatchObject({ width: 2, height: 3, orientation: 8 });
    }
  });
});

it('enlarges a GIF to hold its first frame', async () => {
  const frame = join([0x2c], ...[1, 2, 7, 8].map(le16), [0, 2, 1, 0, 0]);
  expect(await inspect('GIF89a', u16(0), u16(0), [0, 0, 0], frame, ';')).toMatchObject({
    width: 8,
    height: 10,
  });
});

describe('an SVG', () => {
  it.each([
    ['<svg viewBox="-5,-5, 24.4 12">', 24, 12],
    ['<svg>', 300, 150],
    ['<svg width="100%" height="100%" viewBox="0 0 0 0">', 300, 150],
    ['<svg width="210mm" height="29.7cm">', 794, 1123],
    ['<svg height="1e2" viewBox="0 0 2 1">', 200, 100],
    ['<svg viewBox="0 0 .2 .1">', 1, 1],
    [`<svg id=" width='9' >" stroke-width="2"\nwidth = '5' height="6">`, 5, 6],
    ['<s:svg xmlns:s="x" width="5" height="6">', 5, 6],
    [`<!DOCTYPE svg [<!-- it's --><!ENTITY a "<svg width='1'>">]>\n<svg width="5" height="6">`, 5, 6],
  ])('%j is %d × %d', async (text, width, height) => {
    expect(await inspect(text)).toMatchObject({ format: 'svg', width, height });
  });

  it('may follow a long comment, or be UTF-16', async () => {
    const svg = '<svg width="5" height="6"/>';
    expect(await inspect(`<!--${'x'.repeat(200_000)}-->${svg}`)).toMatchObject({ width: 5 });
    expect(await inspect(Buffer.from(`\ufeff${svg}`, 'utf16le'))).toMatchObject({ width: 5 });
  });

  it.each(['<svg ', '<svg a', '<!a', '<!--', '<?', '<svg a="'])(
    'ends on %j and a megabyte of filler',
    async (start) => {
      for (const filler of [' ', 'a', '"', '<!--', ' a=', '1']) {
        const text = `${start}${filler.repeat(1e6 / filler.length)}>`;
        expect(
          await inspect(text).then(
            ({ format }) => format,
            ({ code }) => code,
          ),
        ).toMatch(/^(svg|not-an-image|truncated-image)$/);
      }
    },
  );
});
