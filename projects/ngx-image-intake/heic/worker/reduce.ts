import type { TileRequest, Tiling } from '../../core/src/codec/codec';
import type { Tile } from '../../core/src/render/tiles';

/** RGBA rows in a decoder's memory, which are valid only while they are lent. */
export interface Rows {
  bytes: Uint8Array;
  width: number;
  height: number;
  stride: number;
}

/** Red and blue, or green and alpha, are summed in one number. Each half holds the sum of 16 × 16 values. */
const TWO_CHANNELS = 0x00ff00ff;

/** Copies RGBA rows, with one pixel for the mean of each square of `factor`, which is at most 16. */
export function reduce({ bytes, width, height, stride }: Rows, factor: number): Omit<Tile, 'x' | 'y'> {
  const size = { width: Math.ceil(width / factor), height: Math.ceil(height / factor) };
  const data = new Uint8ClampedArray(4 * size.width * size.height);
  if (factor === 1) {
    for (let y = 0; y < height; y++)
      data.set(bytes.subarray(y * stride, y * stride + 4 * width), 4 * width * y);
    return { ...size, data };
  }
  const pixels = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  for (let top = 0, to = 0; top < height; top += factor) {
    const rows = Math.min(factor, height - top);
    for (let left = 0; left < width; left += factor, to += 4) {
      const columns = Math.min(factor, width - left);
      let redBlue = 0;
      let greenAlpha = 0;
      for (let y = top; y < top + rows; y++) {
        for (let at = (y * stride) / 4 + left, end = at + columns; at < end; at++) {
          redBlue = (redBlue + (pixels[at] & TWO_CHANNELS)) | 0;
          greenAlpha = (greenAlpha + ((pixels[at] >>> 8) & TWO_CHANNELS)) | 0;
        }
      }
      const share = 1 / (rows * columns);
      data[to] = (redBlue & 0xffff) * share;
      data[to + 1] = (greenAlpha & 0xffff) * share;
      data[to + 2] = (redBlue >>> 16) * share;
      data[to + 3] = (greenAlpha >>> 16) * share;
    }
  }
  return { ...size, data };
}

/** Copies the part of a tile that lies in the picture, reduced as requested. */
export function reduceTile(
  rows: Rows,
  { tile, ...picture }: Tiling,
  { column, row, reduction }: TileRequest,
): Tile {
  const [left, top] = [column * tile.width, row * tile.height];
  const [width, height] = [
    Math.min(tile.width, picture.width - left),
    Math.min(tile.height, picture.height - top),
  ];
  if (rows.width < width || rows.height < height) throw new Error('The tiles differ in size.');
  return { ...reduce({ ...rows, width, height }, reduction), x: left / reduction, y: top / reduction };
}
