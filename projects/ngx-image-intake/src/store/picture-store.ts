import type { Signal } from '@angular/core';
import type { FieldPicture } from './field-picture';

/**
 * - `off`: the store has no `draft` name.
 * - `loading`: the device's storage is being read.
 * - `waiting`: there is a draft, which comes back once a field shows the store.
 * - `empty`: there is nothing to keep.
 * - `saving`, `saved`: the latest change is on its way to the device's storage, or there.
 * - `other-value`: there is a draft, but it started from other pictures. The user's next change replaces it.
 * - `other-tab`: another tab has the draft of this name, so this one keeps none.
 * - `unavailable`: the storage is full or forbidden. The field works, but a reload may lose pictures.
 */
export type DraftStatus =
  'off' | 'loading' | 'waiting' | 'empty' | 'saving' | 'saved' | 'other-value' | 'other-tab' | 'unavailable';

export interface PictureStoreOptions {
  /** Keeps the pictures on the device under this name, to bring them back after a reload. */
  draft?: string | null;
  /** How long a draft is kept after its last change, in milliseconds. Default: a day. */
  draftLifetime?: number | null;
}

/** A field's pictures and the work on them, which go on when the field is gone. */
export interface PictureStore<T = unknown, R = unknown> {
  readonly pictures: Signal<readonly FieldPicture<T, R>[]>;
  /** How much of the work on new pictures is done, from 0 to 1. It is 1 when there are none. */
  readonly progress: Signal<number>;
  /** Whether a picture is being prepared, edited, uploaded or removed. */
  readonly busy: Signal<boolean>;
  /** Whether a picture is busy or has failed, or a draft or an `ngModel` waits for its field. */
  readonly unfinished: Signal<boolean>;
  readonly draftStatus: Signal<DraftStatus>;
  /** Tries every failed picture again. */
  retry(): void;
  /** Deletes the draft, as after a submit. The form's value stays. */
  clear(): Promise<void>;
}
