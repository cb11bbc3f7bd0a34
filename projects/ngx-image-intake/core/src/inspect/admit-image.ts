import { formatSizes } from '../errors/format-bytes';
import { IntakeError } from '../errors/intake-error';
import { type IntakeLimits, resolveLimits } from '../errors/limits';
import { CutOff, parsing } from './header';
import type { ImageInfo } from './image-info';
import { readHeader } from './inspect-image';

/**
 * The gate before every decode: the picture is within the limits, and not cut off.
 * Browsers decode half a file without a word, and leave the rest grey or empty.
 */
export async function admitImage(
  blob: Blob,
  { limits, signal }: { limits?: IntakeLimits; signal?: AbortSignal } = {},
): Promise<ImageInfo> {
  signal?.throwIfAborted();
  const { maxBytes, maxPixels } = resolveLimits(limits);
  if (blob.size > maxBytes) {
    const [size, limit] = formatSizes(blob.size, maxBytes);
    throw new IntakeError('file-too-large', `The file has ${size}. The limit is ${limit}.`, {
      limit: maxBytes,
      actual: blob.size,
      key: 'error.fileTooLarge',
      params: { limitBytes: maxBytes },
    });
  }

  const { info, isWhole } = await readHeader(blob, signal);
  const { format, width, height } = info;
  // A drawing has no pixels: it is drawn at the size that is asked for, whatever its units.
  if (format !== 'svg' && width * height > maxPixels) {
    throw new IntakeError(
      'too-many-pixels',
      `The picture has ${width} × ${height} pixels. The limit is ${maxPixels / 1e6} megapixels.`,
      {
        format,
        limit: maxPixels,
        actual: width * height,
        key: 'error.tooManyPixels',
        params: { width, height, megapixels: maxPixels / 1e6 },
      },
    );
  }

  return parsing(format, async () => {
    if (isWhole && !(await isWhole())) throw new CutOff();
    return info;
  });
}
