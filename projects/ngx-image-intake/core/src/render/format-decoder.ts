import type { ImageFormat, ImageInfo } from '../inspect/image-info';

/** Decodes formats that a browser may lack. It is asked only after the browser has failed on a file. */
export interface FormatDecoder {
  readonly formats: readonly ImageFormat[];
  /** Gives the whole picture, upright and in sRGB. The caller closes the bitmap. */
  decode(blob: Blob, info: ImageInfo, signal?: AbortSignal): Promise<ImageBitmap>;
}
