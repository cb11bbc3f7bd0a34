import { isGraphicTiff } from '../inspect/formats/tiff';
import { isLosslessWebp } from '../inspect/formats/webp';
import { parsing } from '../inspect/header';
import type { ImageInfo } from '../inspect/image-info';
import { BlobReader } from '../read/blob-reader';
import type { Encoding } from './job';
import type { OutputOptions } from './options';
import { PNG, WEBP, askedType } from './output-file';

/** For a lossless picture whose usual output type is lossy, an encoding without loss, unless the app asks for loss. */
export async function losslessEncoding(
  blob: Blob,
  { format }: ImageInfo,
  options: OutputOptions,
): Promise<Encoding | undefined> {
  const type = format === 'webp' ? WEBP : PNG;
  if (options.quality != null || (askedType(options) ?? type) !== type) return undefined;
  const check = format === 'webp' ? isLosslessWebp : format === 'tiff' ? isGraphicTiff : undefined;
  if (!check || !(await parsing(format, () => check(new BlobReader(blob))))) return undefined;
  // At a quality of 1, a canvas writes lossless WebP.
  return { types: [type, PNG], quality: 1, minQuality: 1, maxBytes: Infinity };
}

/** A canvas's PNG with the same pixels in fewer bytes: if it can be, within `goal`. The code for that is loaded on need. */
export async function lighterPng(png: Blob, goal: number, signal: AbortSignal): Promise<Blob> {
  try {
    const { repackPng } = await import('../png/repack-png');
    return await repackPng(png, goal, signal);
  } catch {
    signal.throwIfAborted();
    // Offline, or after a new release of the app, the code may be out of reach. The picture is right as it is.
    return png;
  }
}
