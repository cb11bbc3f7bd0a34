import type { IntakeLimits } from '../errors/limits';
import type { MarkedEdit } from '../marks/mark';
import type { Watermark } from '../marks/watermark';
import type { FormatDecoder } from './format-decoder';

/** The file to make of an edited picture. */
export interface OutputOptions {
  /** With `width` or `height` alone, the other follows the crop's ratio. With neither, the crop keeps its size. */
  width?: number;
  height?: number;
  /**
   * Shrinks a picture whose longer side passes this, where neither `width` nor `height` is set.
   * So it can be an app's default, which any field's own size overrules.
   */
  maxSide?: number;
  /**
   * How the crop meets `width` and `height`. `cover` (the default) fills them and trims the rest,
   * `contain` pads, and `inside` takes them as maximums and never enlarges.
   */
  fit?: 'cover' | 'contain' | 'inside';
  /** `image/jpeg`, `image/png` or `image/webp`. Default: the input's type, where it can be written. */
  type?: string;
  /** For JPEG and WebP, from 0 to 1. Default: 0.85. */
  quality?: number;
  /** Lowers the quality as little as is needed to stay within this size. */
  maxBytes?: number;
  /** The lowest quality that `maxBytes` may choose. Default: 0.6 with `shrink`, else 0.1. */
  minQuality?: number;
  /** Lets `maxBytes` make the picture smaller when the lowest quality is not enough. */
  shrink?: boolean;
  /** A CSS colour behind the picture. Default: none, or white in a JPEG. */
  background?: string;
  /** `circle` clears the corners, and makes PNG the default type of a JPEG. */
  shape?: 'rectangle' | 'circle';
  /** A picture or a text to lay over the result. */
  watermark?: Watermark;
  /**
   * `keep` and `keep-without-location` carry the EXIF of a JPEG that stays a JPEG. `keep-date-and-copyright` carries
   * those two alone, from any photo to a JPEG, PNG or WebP. All other metadata always goes. Default: `strip`.
   */
  metadata?: 'strip' | 'keep' | 'keep-without-location' | 'keep-date-and-copyright';
  /** The file's name. Its extension is corrected to match the type. Default: the input's name. */
  name?: string;
  /** Also gives the result as a data URL. */
  dataURL?: boolean;
}

/** How a picture is read and decoded. */
export interface OpenOptions {
  limits?: IntakeLimits;
  /** Decoders for formats that browsers lack, such as `heicDecoder()`. */
  decoders?: readonly FormatDecoder[];
  /** Where the app serves the package's `intake-worker.js`, if its CSP blocks `blob:` workers. */
  workerUrl?: string;
  signal?: AbortSignal;
}

export interface RenderOptions extends MarkedEdit, OutputOptions, OpenOptions {}

export interface RenderedImage {
  file: File;
  width: number;
  height: number;
  /** Present when the `dataURL` option asked for it. */
  dataURL?: string;
}
