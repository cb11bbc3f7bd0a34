import type { Size } from '../crop/image-edit';
import type { OutputOptions } from './options';

/**
 * The output options for a crop that was framed at a fixed ratio. A crop is in whole pixels, so it only comes near
 * the ratio, and scaling it would scale the error. Here the size follows the ratio itself, and `cover` trims the
 * fraction of a pixel that is left over. Without a ratio, or with nothing to scale, `output` comes back as it is.
 */
export function outputForRatio<Output extends OutputOptions>(
  output: Output,
  ratio: number | null | undefined,
  crop: Size,
): Output {
  const { width, height, fit } = output;
  const sides = [width, height].filter((side) => side != null);
  // A wrong side is left for the render to report.
  if (!ratio || !sides.length || !sides.every((side) => Number.isFinite(side) && side >= 1)) return output;

  const exactWidth = Math.min(width ?? Infinity, (height ?? Infinity) * ratio);
  const size = { width: whole(exactWidth), height: whole(exactWidth / ratio) };
  if (fit === 'inside') {
    if (crop.width <= (width ?? Infinity) && crop.height <= (height ?? Infinity)) return output;
  } else if (width && height && (size.width !== whole(width) || size.height !== whole(height))) {
    // The app has asked for another shape than the frame's.
    return output;
  }
  return { ...output, ...size, fit: 'cover' };
}

/** A length in whole pixels. */
export function whole(length: number): number {
  return Math.max(1, Math.round(length));
}
