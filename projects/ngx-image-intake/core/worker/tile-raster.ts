import type { Rect } from '../src/crop/image-edit';
import { within } from '../src/render/job';
import type { Tile, Tiles } from '../src/render/tiles';
import type { Raster } from './raster';
import { resample } from './resample';

/** Copies the part of a tile that lies in a rectangle, to its place among that rectangle's pixels. */
function copyOverlap(tile: Tile, rect: Rect, into: Uint8Array): void {
  const { x, y, width, height } = within(rect, { ...tile, x: tile.x - rect.x, y: tile.y - rect.y });
  for (let row = y; width && row < y + height; row++) {
    const start = 4 * ((rect.y + row - tile.y) * tile.width + rect.x + x - tile.x);
    into.set(tile.data.subarray(start, start + 4 * width), 4 * (row * rect.width + x));
  }
}

/** Reads tiles as one picture, so that the filter runs across their seams. */
export function tileRaster({ tiles, averaged }: Tiles): Raster {
  const read = async (rect: Rect, into: Uint8Array): Promise<void> =>
    tiles.forEach((tile) => copyOverlap(tile, rect, into));
  const pixels = { alpha: false, bgr: false, averaged, strip: 1 << 17, read };
  return {
    pixels,
    resample: (...task) => resample(pixels, ...task),
    close: () => void tiles.splice(0),
  };
}
