/** Names a detail to read. `size` gives `width` and `height`. */
export type ImageDetailName = 'size' | 'takenAt' | 'placeholder' | 'position';

/** Facts about a picture, as JSON. One that was not asked for, or that the picture lacks, is left out. */
export interface ImageDetails {
  /** Of the upright picture. In a field or a store, it is the size of the result. */
  width?: number;
  height?: number;
  /** ISO 8601, such as `2024-05-17T14:03:22+02:00`. It has an offset only if the photo has one. */
  takenAt?: string;
  /** A ThumbHash in base64: about 25 bytes, from which the `thumbhash` package draws a blurred stand-in. */
  placeholder?: string;
  /** Where the photo was taken, in degrees north and east. */
  position?: { latitude: number; longitude: number };
}
