import type { TileRequest, Tiling } from '../../core/src/codec/codec';
import type { Tile } from '../../core/src/render/tiles';
import type { HeicFile } from './heic-file';
import { reduce, reduceTile } from './reduce';
import { tilingOf } from './tiling';
import { toSrgb, type ToSrgb } from './to-srgb';

/** Gives the tiles of a file one at a time. Each is reduced first, so that fewer colours are converted. */
export class TileReader {
  readonly tiling: Tiling | null;
  private readonly toSrgb: ToSrgb;

  constructor(readonly file: HeicFile) {
    this.tiling = tilingOf(file);
    this.toSrgb = toSrgb(file.coloursOf(file.primary));
  }

  tile(request: TileRequest): Promise<Tile> {
    const { column, row } = request;
    return this.toSrgb(
      this.file.withTile(column, row, (rows) => reduceTile(rows, this.tiling as Tiling, request)),
    );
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
