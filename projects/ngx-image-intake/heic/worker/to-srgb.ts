import { pixelsToBitmap, srgbConverter, type RawPixels } from '../../core/src/codec/pixels-to-bitmap';
import type { Tile } from '../../core/src/render/tiles';

export type Colours = Pick<RawPixels, 'profile' | 'cicp'>;
export type ToSrgb = (tile: Tile) => Promise<Tile>;

/** What an `nclx` box's numbers mean. Primaries 1 are sRGB's, and 2 is "not stated". */
export function coloursByNumber(primaries: number, transfer: number): Colours {
  // Transfers 16 and 18 are HDR. The rest are shown as sRGB's, 13.
  return primaries > 2 ? { cicp: [primaries, transfer === 16 || transfer === 18 ? transfer : 13] } : {};
}

export function toSrgb(colours: Colours): ToSrgb {
  const convert = srgbConverter(colours);
  return async (tile) => {
    if (convert) {
      convert(tile.data);
      return tile;
    }
    const { width, height } = tile;
    const bitmap = await pixelsToBitmap({ ...tile, ...colours, premultiplied: false });
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('There is no canvas.');
    context.drawImage(bitmap, 0, 0);
    bitmap.close();
    return { ...tile, data: context.getImageData(0, 0, width, height).data };
  };
}
