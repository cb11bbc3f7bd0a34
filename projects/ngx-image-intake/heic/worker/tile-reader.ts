import type { TileRequest, Tiling } from '../../core/src/codec/codec';
import { pixelsToBitmap, srgbConverter } from '../../core/src/codec/pixels-to-bitmap';
import type { Tile } from '../../core/src/render/tiles';
import type { Colours, HeicFile } from './heic-file';
import { reduce } from './reduce';
import { tilingOf } from './tiling';

type ToSrgb = (tile: Tile) => Promise<Tile>;

function toSrgb(colours: Colours): ToSrgb {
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

/** Gives the tiles of a file one at a time. Each is reduced first, so that fewer colours are converted. */
export class TileReader {
  readonly tiling: Tiling | null;
  private readonly toSrgb: ToSrgb;

  constructor(readonly file: HeicFile) {
    this.tiling = tilingOf(file);
    this.toSrgb = toSrgb(file.coloursOf(file.primary));
  }

  tile({ column, row, reduction }: TileRequest): Promise<Tile> {
    const { tile, ...picture } = this.tiling as Tiling;
    const [left, top] = [column * tile.width, row * tile.height];
    const [width, height] = [
      Math.min(tile.width, picture.width - left),
      Math.min(tile.height, picture.height - top),
    ];
    const pixels = this.file.withTile(column, row, (rows) => {
      if (rows.width < width || rows.height < height) throw new Error('The tiles differ in size.');
      return reduce({ ...rows, width, height }, reduction);
    });
    return this.toSrgb({ ...pixels, x: left / reduction, y: top / reduction });
  }

  /** Gives null where there is none, or a damaged one, since the picture itself is still to come. */
  async thumbnail(): Promise<Tile | null> {
    const { file } = this;
    const { libheif, primary } = file;
    let thumbnail = 0;
    try {
      const [id] = file.call(1, (_, out) =>
        libheif._heif_image_handle_get_list_of_thumbnail_IDs(primary, out, 1),
      );
      if (!id || libheif._heif_image_handle_has_alpha_channel(primary)) return null;
      [thumbnail] = file.call(1, (error, out) =>
        libheif._heif_image_handle_get_thumbnail(error, primary, id, out),
      );
      const pixels = file.withPicture(thumbnail, (rows) => reduce(rows, 1));
      return await toSrgb(file.coloursOf(thumbnail))({ ...pixels, x: 0, y: 0 });
    } catch {
      return null;
    } finally {
      if (thumbnail) libheif._heif_image_handle_release(thumbnail);
    }
  }
}
