import type { RawPixels } from '../../core/src/codec/pixels-to-bitmap';
import { cmykPainter } from './cmyk';
import { type Utif, decompress } from './decompress';
import { CMYK, PALETTE, type Painter, RGB, type TiffPage, WHITE_IS_ZERO, readPage } from './tiff-page';

/**
 * Decodes the first page, upright. utif2 only decompresses: its own conversion to RGBA needs a `window`,
 * and gets planes, grey with alpha, 16-bit CMYK and orientation wrong.
 */
export async function decodeTiff(utif: Utif, bytes: Uint8Array<ArrayBuffer>): Promise<RawPixels> {
  const page = readPage(bytes);
  const { width, height, blockWidth, blockHeight, bits, alpha, planar } = page;
  const across = Math.ceil(width / blockWidth);
  const blocks = across * Math.ceil(height / blockHeight);
  const [planes, interleaved] = planar ? [page.samples, 1] : [1, page.samples];
  if (page.offsets.length < blocks * planes) throw new Error('Strips or tiles are missing.');

  const data = new Uint8ClampedArray(4 * width * height);
  const { origin, stepX, stepY, ...size } = uprightLayout(page);
  const paint = painterFor(page);
  const rowLength = Math.ceil((blockWidth * interleaved * bits) / 8);
  const pixel = new Uint8Array(page.samples);
  const sampleAt = sampleReader(bits);

  for (let block = 0; block < blocks; block++) {
    const left = (block % across) * blockWidth;
    const top = Math.floor(block / across) * blockHeight;
    const columns = Math.min(blockWidth, width - left);
    const rows = Math.min(blockHeight, height - top);
    const sources: Uint8Array[] = [];
    for (let plane = 0; plane < planes; plane++) {
      sources.push(await decompress(utif, bytes, page, plane * blocks + block, rows));
    }
    for (let y = 0; y < rows; y++) {
      for (let x = 0, at = origin + left * stepX + (top + y) * stepY; x < columns; x++, at += stepX) {
        for (let n = 0; n < pixel.length; n++) {
          pixel[n] = planar
            ? sampleAt(sources[n], y * rowLength, x)
            : sampleAt(sources[0], y * rowLength, x * interleaved + n);
        }
        paint(pixel, data, at);
        data[at + 3] = alpha < 0 ? 255 : pixel[alpha];
      }
    }
  }
  return { data, ...size, profile: page.profile, premultiplied: page.premultiplied };
}

/** Reads the sample of a given number in the row that starts at `row`, scaled to 8 bits. */
function sampleReader(bits: number): (bytes: Uint8Array, row: number, index: number) => number {
  if (bits === 8) return (bytes, row, index) => bytes[row + index];
  if (bits === 16) return (bytes, row, index) => bytes[row + 2 * index + 1];
  const max = (1 << bits) - 1;
  return (bytes, row, index) =>
    ((bytes[row + ((index * bits) >> 3)] >> (8 - bits - ((index * bits) & 7))) & max) * (255 / max);
}

function painterFor({ model, palette, profile }: TiffPage): Painter {
  if (model === CMYK) return cmykPainter(profile);
  if (model === PALETTE) {
    // All reds, then all greens, then all blues, in 16 bits. Some old writers store 8.
    const count = palette.length / 3;
    const shift = palette.some((value) => value > 255) ? 8 : 0;
    return (samples, out, at) => {
      const index = Math.round((samples[0] * (count - 1)) / 255);
      for (let n = 0; n < 3; n++) out[at + n] = palette[n * count + index] >> shift;
    };
  }
  const [green, blue] = model === RGB ? [1, 2] : [0, 0];
  const invert = model === WHITE_IS_ZERO ? 255 : 0;
  return (samples, out, at) => {
    out[at] = samples[0] ^ invert;
    out[at + 1] = samples[green] ^ invert;
    out[at + 2] = samples[blue] ^ invert;
  };
}

/** The upright size, and where stored pixel (x, y) goes in it: to byte `origin + x * stepX + y * stepY`. */
function uprightLayout({
  width,
  height,
  orientation,
}: TiffPage): Record<'width' | 'height' | 'origin' | 'stepX' | 'stepY', number> {
  const isTurned = orientation > 4 && orientation < 9;
  const stepX = (isTurned ? 4 * height : 4) * ([2, 3, 7, 8].includes(orientation) ? -1 : 1);
  const stepY = (isTurned ? 4 : 4 * width) * ([3, 4, 6, 7].includes(orientation) ? -1 : 1);
  const origin = Math.max(0, -stepX) * (width - 1) + Math.max(0, -stepY) * (height - 1);
  return { width: isTurned ? height : width, height: isTurned ? width : height, origin, stepX, stepY };
}
