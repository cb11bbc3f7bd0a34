import type { ImageInfo, PictureData } from 'ngx-image-intake/core';
import type { Observable } from 'rxjs';

export interface PictureTransformContext {
  info: ImageInfo;
  /** What the transforms before this one attached. */
  data: PictureData | undefined;
  /** Aborts when the pick is no longer wanted. */
  signal: AbortSignal;
  /** The pictures of a batch are transformed side by side. This runs a task for one of them at a time. */
  inTurn<T>(task: () => Promise<T>): Promise<T>;
}

export interface PictureTransformResult {
  /** The original from now on. The file that it replaces is never uploaded. */
  file?: Blob;
  /** JSON for `adapter.create`. Its keys are added to those that earlier transforms attached. */
  data?: PictureData;
}

type Answer = PictureTransformResult | null | undefined | void;

/**
 * Works on a pick that has passed the rules and the checks, before it is framed. It gives nothing to leave the pick
 * as it is, and `null` to drop it without a message. It may wait for the user. If it fails, or its Observable ends
 * without a value, the pick stays and can be tried again.
 *
 * @example
 * const hidePlates: PictureTransform = async (file) => ({ file: await blurPlates(file), data: { plate: 'hidden' } });
 */
export type PictureTransform = (
  file: File,
  context: PictureTransformContext,
) => Answer | Promise<Answer> | Observable<Answer>;
