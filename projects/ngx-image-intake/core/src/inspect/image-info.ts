/** A picture: a File or Blob, a data URL, or a URL. */
export type ImageSource = Blob | string;

export type ImageFormat =
  'jpeg' | 'png' | 'gif' | 'webp' | 'avif' | 'heic' | 'jxl' | 'bmp' | 'ico' | 'tiff' | 'svg';

/** An EXIF orientation: how the stored pixels are turned and mirrored to stand upright. 1 is as stored. */
export type Orientation = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** What a picture's header says. */
export interface ImageInfo {
  format: ImageFormat;
  /** The media type that the bytes have, whatever the file claims. */
  type: string;
  /** The width of the upright picture, as a person sees it. */
  width: number;
  /** The height of the upright picture. */
  height: number;
  animated: boolean;
  /** Whether the file can hold transparency. It may still have no transparent pixel. */
  alpha: boolean;
  /** The turn that `width` and `height` already account for. */
  orientation: Orientation;
}
