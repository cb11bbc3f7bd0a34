import type { ImageInfo, RuleViolation } from 'ngx-image-intake/core';
import type { Observable } from 'rxjs';

export interface PictureCheckContext {
  info: ImageInfo;
  /** The originals and results of the field's other pictures, as far as they are on this device. */
  others: readonly Blob[];
  /** Aborts when the pick is no longer wanted. */
  signal: AbortSignal;
}

type Verdict = RuleViolation | string | null | undefined;

/**
 * Judges a picked file. It gives a message or a violation to refuse it, and nothing to let it pass.
 * If it fails, or its Observable ends without a value, the pick stays in the field and can be tried again.
 */
export type PictureCheck = (
  file: File,
  context: PictureCheckContext,
) => Verdict | Promise<Verdict> | Observable<Verdict>;
