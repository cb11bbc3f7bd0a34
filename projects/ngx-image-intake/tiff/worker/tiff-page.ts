import { codecError } from '../../core/src/codec/codec';
import { integerAt, integerSize, readFields } from '../../core/src/inspect/exif';
import { isFrame, rareJpegCoding } from '../../core/src/inspect/formats/jpeg-coding';

export const WHITE_IS_ZERO = 0;
export const BLACK_IS_ZERO = 1;
export const RGB = 2;
export const PALETTE = 3;
export const CMYK = 5;
const YCBCR = 6;
export const LZW = 5;
export const JPEG = 7;
/** Deflate has an old number and a new one. */
export const DEFLATE = [8, 32946];

/** None, the three fax codes, LZW, JPEG, Deflate and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, LZW, JPEG, ...DEFLATE, 32773];
/** The compressions that are met with and not read. */
const OTHER_COMPRESSIONS: Record<number, string | undefined> = {
  6: 'old-style JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
  50002: 'JPEG XL',
};
/** How many samples make the colour, in each colour model. */
const COLOUR_SAMPLES: Record<number, number | undefined> = {
  [WHITE_IS_ZERO]: 1,
  [BLACK_IS_ZERO]: 1,
  [RGB]: 3,
  [PALETTE]: 1,
  [CMYK]: 4,
};

/** The first page of a TIFF file. Strips and tiles are both called blocks here: a strip is a tile as wide as the page. */
export interface TiffPage {
  width: number;
  height: number;
  orientation: number;
  compression: number;
  /** The colour model of the samples once they are decompressed. */
  model: number;
  /** Whether JPEG data holds YCbCr, which becomes RGB as it is decompressed. */
  ycbcr: boolean;
  bits: number;
  samples: number;
  /** Which sample is alpha, or -1. */
  alpha: number;
  premultiplied: boolean;
  /** Whether each sample has blocks of its own. */
  planar: boolean;
  /** Whether the bits of each byte run from the lowest. */
  reversed: boolean;
  predictor: number;
  faxOptions: number;
  blockWidth: number;
  blockHeight: number;
  offsets: number[];
  lengths: number[];
  palette: number[];
  jpegTables?: Uint8Array;
  profile?: Uint8Array;
}

/** Writes the colour of one pixel's samples, each from 0 to 255, to `out` at `at`. */
export type Painter = (samples: Uint8Array, out: Uint8ClampedArray, at: number) => void;

/** Reads TIFF 6.0 and BigTIFF. utif2's own reader lacks BigTIFF, and loops on a directory that points at itself. */
export function readPage(bytes: Uint8Array): TiffPage {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = bytes[0] === 0x49;
  const big = view.getUint16(2, little) === 43;
  const numberAt = (at: number, size: number): number => integerAt(view, at, size, little);
  const slotSize = big ? 8 : 4;
  const fields = readFields(view, numberAt(slotSize, slotSize), little, big);

  const locate = (tag: number): { start: number; count: number; size: number } => {
    const { at = 0, type = 1, count = 0 } = fields.get(tag) ?? {};
    const size = integerSize(type) || 1;
    const slot = at + 4 + slotSize;
    const start = count * size > slotSize ? numberAt(slot, slotSize) : slot;
    if (start + count * size > bytes.length) throw cutOff();
    return { start, count, size };
  };
  const list = (tag: number): number[] => {
    const { start, count, size } = locate(tag);
    return Array.from({ length: count }, (_, index) => numberAt(start + index * size, size));
  };
  const one = (tag: number, fallback = 0): number => list(tag)[0] ?? fallback;
  const raw = (tag: number): Uint8Array | undefined => {
    const { start, count } = locate(tag);
    return count ? bytes.subarray(start, start + count) : undefined;
  };

  const [width, height, bits, compression, samples] = [
    one(256),
    one(257),
    one(258, 1),
    one(259, 1),
    one(277, 1),
  ];
  const stored = one(262, samples > 2 ? RGB : WHITE_IS_ZERO);
  const model = compression === JPEG && stored === YCBCR ? RGB : stored;
  const colourSamples = COLOUR_SAMPLES[model];
  const planar = one(284) === 2 && samples > 1;
  const predictor = [LZW, ...DEFLATE].includes(compression) ? one(317, 1) : 1;
  const offsets = list(fields.has(324) ? 324 : 273);
  if (!COMPRESSIONS.includes(compression)) {
    const name = OTHER_COMPRESSIONS[compression];
    throw unsupported(`compression ${compression}${name ? ` (${name})` : ''}`);
  }
  const coding = compression === JPEG && codingOf(bytes.subarray(offsets[0]));
  if (coding) throw unsupported(coding);
  if (!colourSamples) throw unsupported(`colour model ${model}`);
  if (one(339, 1) !== 1 || predictor > 2) throw unsupported('signed or floating-point samples');
  if (![1, 2, 4, 8, 16].includes(bits) || list(258).some((each) => each !== bits))
    throw unsupported(`${bits}-bit samples`);
  if (compression === JPEG && (bits !== 8 || (planar && stored === YCBCR)))
    throw unsupported('a rare kind of JPEG data');

  const isTiled = fields.has(322);
  const blockWidth = isTiled ? one(322) : width;
  const blockHeight = isTiled ? one(323) : Math.min(height, one(278) || height);
  // The page's size has passed the app's limit. A block may not ask for much more memory than that.
  const blockSize = blockWidth * blockHeight;
  if (
    !blockSize ||
    blockSize > Math.max(4 * width * height, 1 << 24) ||
    samples < colourSamples ||
    samples > 32
  ) {
    throw new Error('The layout is impossible.');
  }

  // Extra samples of kind 1 and 2 are alpha. Kind 0 is something else, such as a saved selection.
  const extras = list(338);
  const extra = extras.findIndex((kind) => kind === 1 || kind === 2);
  return {
    width,
    height,
    orientation: one(274, 1),
    compression,
    model,
    ycbcr: stored === YCBCR,
    bits,
    samples,
    alpha: extra < 0 || colourSamples + extra >= samples ? -1 : colourSamples + extra,
    premultiplied: extras[extra] === 1,
    planar,
    reversed: one(266) === 2,
    predictor,
    faxOptions: one(292),
    blockWidth,
    blockHeight,
    offsets,
    lengths: blockLengths(offsets, list(fields.has(325) ? 325 : 279), bytes.length),
    palette: list(320),
    jpegTables: raw(347),
    profile: raw(34675),
  };
}

/** Some scanners state no lengths, or 0. Such a block reaches to the next one, or to the end of the file. */
function blockLengths(offsets: number[], stated: number[], fileSize: number): number[] {
  const inOrder = [...new Set(offsets)].sort((a, b) => a - b);
  const ends = new Map(inOrder.map((start, n) => [start, inOrder[n + 1] ?? fileSize]));
  return offsets.map((start, n) => stated[n] || (ends.get(start) ?? fileSize) - start);
}

/** The name of a JPEG stream's coding, if it is one that utif2 lacks. */
function codingOf(jpeg: Uint8Array): string | undefined {
  for (let at = 2; jpeg[at] === 0xff; at += 2 + 256 * jpeg[at + 2] + jpeg[at + 3]) {
    if (isFrame(jpeg[at + 1])) return rareJpegCoding(jpeg[at + 1], jpeg[at + 4]);
  }
  return undefined;
}

export function cutOff(): Error {
  return codecError('truncated-image', 'tiff', 'is cut off');
}

function unsupported(feature: string): Error {
  return codecError('unsupported-format', 'tiff', `uses ${feature}, which the decoder cannot read`);
}
