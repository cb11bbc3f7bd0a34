import type { Tiling } from '../../../core/src/codec/codec';
import { boundsOf, editMatrix } from '../../../core/src/crop/edit-matrix';
import type { Size } from '../../../core/src/crop/image-edit';
import { chain, translation, type Matrix } from '../../../core/src/crop/matrix';
import type { HeifItems, Property } from './heif-items';

export interface Layout {
  tiling: Tiling;
  /** The items of the tiles, row by row. */
  tiles: number[];
  columns: number;
}

function sizeOf(items: HeifItems, item: number): Size {
  const ispe = items.propertyOf(item, 'ispe');
  return { width: ispe.getUint32(4), height: ispe.getUint32(8) };
}

/** The turns, mirrors and crops that make the stored picture the upright one. */
function uprightMatrix(properties: Property[], stored: Size): Matrix {
  let [matrix, size] = [translation(0, 0), stored];
  for (const [kind, box] of properties) {
    if (kind === 'irot') {
      const rotate = 360 - 90 * (box.getUint8(0) & 3);
      [matrix, size] = [chain(matrix, editMatrix(size, { rotate })), boundsOf(size, rotate)];
    } else if (kind === 'imir') {
      const flipX = !!(box.getUint8(0) & 1);
      matrix = chain(matrix, editMatrix(size, { flipX, flipY: !flipX }));
    } else if (kind === 'clap') {
      const [width, height, x, y] = [0, 8, 16, 24].map((at) => box.getInt32(at) / box.getUint32(at + 4));
      const spare = [(size.width - width) / 2, (size.height - height) / 2];
      const borders = [spare[0] + x, spare[1] + y, spare[0] - x, spare[1] - y];
      if (!borders.every((border) => Number.isInteger(border) && border >= 0))
        throw new Error('The crop is not made of whole pixels of the picture.');
      [matrix, size] = [chain(matrix, translation(-borders[0], -borders[1])), { width, height }];
    }
  }
  return matrix;
}

/** How a picture is made of HEVC tiles. One that is no grid has a single tile. */
export function layoutOf(items: HeifItems, item: number): Layout {
  const isGrid = items.typeOf(item) === 'grid';
  const [, ...tiles] = isGrid
    ? (items.references('dimg').find(([from]) => from === item) ?? [])
    : [item, item];
  const [rows, columns] = [2, 3].map((at) => (isGrid ? items.dataOf(item).getUint8(at) + 1 : 1));
  const [stored, tile] = [sizeOf(items, item), sizeOf(items, tiles[0])];
  const isCovered = columns * tile.width >= stored.width && rows * tile.height >= stored.height;
  if (items.typeOf(tiles[0]) !== 'hvc1' || tiles.length !== columns * rows || !isCovered)
    throw new Error('The picture is not made of HEVC tiles.');
  return {
    tiling: { ...stored, tile, matrix: uprightMatrix(items.propertiesOf(item), stored) },
    tiles,
    columns,
  };
}
