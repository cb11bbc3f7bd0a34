import { formatBytes } from '../errors/format-bytes';
import { IntakeError } from '../errors/intake-error';
import { resolveLimits, type IntakeLimits } from '../errors/limits';

/** Throws `file-too-large` when `actual` bytes are more than the limits allow. */
export function assertSize(actual: number, limits?: IntakeLimits): void {
  const limit = resolveLimits(limits).maxBytes;
  if (actual > limit) {
    const message = `This file is larger than the limit of ${formatBytes(limit)}.`;
    throw new IntakeError('file-too-large', message, {
      limit,
      actual,
      key: 'error.fileTooLarge',
      params: { limitBytes: limit },
    });
  }
}
