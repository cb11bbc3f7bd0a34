import type { ImageEdit, ɵUploadConnection as UploadConnection } from 'ngx-image-intake/core';
import type { Outcome } from '../state/events';
import type { Editing, Picture, Preparing, Transforming } from '../state/picture';
import type { PicturesState } from '../state/state';

export interface PrepareContext {
  /** Aborts when the work is no longer wanted, which is also so once its outcome is in. */
  signal: AbortSignal;
  state(): PicturesState;
  /** Shows a rough copy of the picture meanwhile. */
  show(roughCopy: Blob): void;
}

/** The ways to do each kind of work. */
export interface PictureTools {
  /** Rejects only for what is no fault of the picture. */
  prepare(picture: Preparing, context: PrepareContext): Promise<Outcome>;
  /** Runs the one transform whose turn it is. */
  transform(picture: Transforming, signal: AbortSignal): Promise<Outcome>;
  /** Undefined means that the user cancelled. */
  edit(picture: Editing, signal: AbortSignal): Promise<ImageEdit | undefined>;
  confirmRemoval(picture: Picture): Promise<boolean>;
  connect(): Promise<UploadConnection>;
}

export interface FileProgress {
  status: 'uploading' | 'waiting';
  share: number | null;
}
