export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export interface CropRect extends Rect {
  /** Marks a crop that reaches beyond the picture on purpose. The output's `background` fills the rest. */
  overflow?: boolean;
}

/** A change to a picture, as plain JSON. It applies in this order: upright, flip, rotate, crop. */
export interface ImageEdit {
  /** Swaps left and right. */
  flipX?: boolean;
  /** Swaps top and bottom. */
  flipY?: boolean;
  /** Degrees, clockwise. */
  rotate?: number;
  /** In whole pixels of the flipped and rotated picture's bounding box. */
  crop?: CropRect;
}
