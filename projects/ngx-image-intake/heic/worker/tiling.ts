import type { Tiling } from '../../core/src/codec/codec';
import { boundsOf, editMatrix } from '../../core/src/crop/edit-matrix';
import type { Size } from '../../core/src/crop/image-edit';
import { chain, translation, type Matrix } from '../../core/src/crop/matrix';
import type { HeicFile } from './heic-file';

/** The boxes `irot`, `imir` and `clap`. */
const [TURN, MIRROR, CROP] = [0x69726f74, 0x696d6972, 0x636c6170];
const MOST_STEPS = 16;
/** Room for a `heif_image_tiling`. */
const TILING_NUMBERS = 32;

/** The turns, mirrors and crops that make the stored picture the upright one, in the order of the file. */
function uprightMatrix(file: HeicFile, stored: Size): Matrix {
  const { libheif, address } = file;
  const item = libheif._heif_image_handle_get_item_id(file.primary);
  const steps = file.call(MOST_STEPS, (_, out) =>
    libheif._heif_item_get_transformation_properties(address, item, out, MOST_STEPS),
  );
  let [matrix, size] = [translation(0, 0), stored];
  for (const step of steps.filter(Boolean)) {
    const kind = libheif._heif_item_get_property_type(address, item, step);
    if (kind === TURN) {
      const rotate = 360 - libheif._heif_item_get_property_transform_rotation_ccw(address, item, step);
      matrix = chain(matrix, editMatrix(size, { rotate }));
      size = boundsOf(size, rotate);
    } else if (kind === MIRROR) {
      const flipX = libheif._heif_item_get_property_transform_mirror(address, item, step) === 1;
      matrix = chain(matrix, editMatrix(size, { flipX, flipY: !flipX }));
    } else if (kind === CROP) {
      const { width, height } = size;
      const [left, top, right, bottom] = file
        .call(4, (_, out) =>
          libheif._heif_item_get_property_transform_crop_borders(
            address,
            item,
            step,
            width,
            height,
            out,
            out + 4,
            out + 8,
            out + 12,
          ),
        )
        // A crop that reaches past the picture has a negative border, which libheif takes as none.
        .map((border) => Math.max(0, border | 0));
      matrix = chain(matrix, translation(-left, -top));
      size = { width: width - left - right, height: height - top - bottom };
    }
  }
  return matrix;
}

/**
 * Gives null for a picture that must be decoded whole: one with a single tile, one whose alpha may be
 * tiled in another way, and any where libheif is too old to decode a tile.
 */
export function tilingOf(file: HeicFile): Tiling | null {
  const { libheif, primary } = file;
  if (!libheif._heif_image_handle_decode_image_tile || libheif._heif_image_handle_has_alpha_channel(primary))
    return null;
  const [, columns, rows, tileWidth, tileHeight, width, height] = file.call(TILING_NUMBERS, (error, out) =>
    libheif._heif_image_handle_get_image_tiling(error, primary, 0, out),
  );
  if (columns * rows < 2 || columns * tileWidth < width || rows * tileHeight < height) return null;
  const matrix = uprightMatrix(file, { width, height });
  return { width, height, tile: { width: tileWidth, height: tileHeight }, matrix };
}
