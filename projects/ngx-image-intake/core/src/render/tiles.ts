// How a decoder gives the engine a part of a picture, at a fraction of its size.
import type { Rect, Size } from '../crop/image-edit';
import type { Matrix } from '../crop/matrix';
import type { ImageInfo } from '../inspect/image-info';

/** Opaque sRGB pixels as RGBA, and where they lie. */
export interface Tile extends Rect {
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Some tiles of a picture, as it is stored. Its size is that of all tiles together. */
export interface Tiles extends Size {
  tiles: Tile[];
  /** From these pixels to those of the upright picture. */
  matrix: Matrix;
  /** The part of the upright picture that the tiles show. */
  covers: Rect;
  /** The greatest `neededScale` that they serve. */
  serves: number;
  /** Whether each pixel is the plain mean of several. */
  averaged: boolean;
}

/** What a job needs of a picture. */
export interface PixelsWanted {
  /** In the upright picture. */
  area: Rect;
  /** The fewest decoded pixels for each one of the picture, along a side. */
  scale: number;
  /** Takes the file's own thumbnail, if it has one, before the slow work starts. */
  onThumbnail?(thumbnail: Tiles): void;
}

/** Gives the whole picture where it is not made of tiles. */
export type DecodePart = (
  blob: Blob,
  info: ImageInfo,
  wanted: PixelsWanted,
  signal: AbortSignal,
) => Promise<Tiles | ImageBitmap>;
