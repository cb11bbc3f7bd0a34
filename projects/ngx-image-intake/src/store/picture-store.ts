import type { Injector, Signal } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import type { FileRefusal, MarkedEdit } from 'ngx-image-intake/core';
import type { Observable } from 'rxjs';
import type { FieldPicture } from './field-picture';
import type { PictureOptions } from './picture-options';
import type { AbandonedUpload, RemovedPicture } from './picture-values';

/**
 * - `off`: the store has no `draft` name.
 * - `loading`: the device's storage is being read.
 * - `waiting`: there is a draft, which comes back once the store is enabled and has its settings.
 * - `empty`: there is nothing to keep.
 * - `saving`, `saved`: the latest change is on its way to the device's storage, or there.
 * - `other-value`: there is a draft, but the value was changed elsewhere. `restorable()` counts its pictures.
 * - `other-tab`: another tab has the draft of this name. This tab's pictures are kept beside it.
 * - `unavailable`: the storage is full, forbidden or silent. Uploads go on, but a reload may lose pictures.
 */
export type DraftStatus =
  'off' | 'loading' | 'waiting' | 'empty' | 'saving' | 'saved' | 'other-value' | 'other-tab' | 'unavailable';

/** A value, or a signal of it. */
export type MaybeSignal<Value> = Value | Signal<Value>;

/** The options with a signal allowed for each. */
export type OptionsOrSignals<Options> = { [Name in keyof Options]: MaybeSignal<Options[Name]> };

/** A store takes every setting of the field. An input of a field that shows the store counts over its option. */
export interface PictureStoreOptions<T = unknown, R = unknown> extends OptionsOrSignals<
  PictureOptions<T, R>
> {
  /** A `FormControl`, or a field of a signal form, which the store fills and validates even with no field on the page. */
  control?: MaybeSignal<AbstractControl | (() => { value: Signal<unknown> }) | null | undefined>;
  /**
   * Keeps the pictures on the device under this name, to bring them back after a reload. Another name means another
   * record: the user's changes stay with the old draft, and those of the new one come.
   */
  draft?: MaybeSignal<string | null | undefined>;
  /** How long a draft is kept after its last change, in milliseconds. Default: a day. */
  draftLifetime?: MaybeSignal<number | null | undefined>;
  /** For a store that is made outside an injection context, such as for a new row. */
  injector?: Injector;
}

/** What a field's buttons do, and an app's own can. A `key` is that of one of the store's `pictures()`. */
export interface PictureCommands {
  /**
   * Takes files as if the user had picked them, and gives the keys of those that have a place at once. What is
   * refused, by the rules or by `maxFiles` over all adds, comes in `refusals()`. A disabled store takes none.
   */
  add(files: Blob | ArrayLike<Blob> | null | undefined): number[];
  /** Removes a picture, if `beforeRemove` allows it. */
  remove(key: number): void;
  move(key: number, index: number): void;
  /** Tries a failed picture again, or every one. */
  retry(key?: number): void;
  /** Stops a picture's upload, or gives up a pick or an edit that has not been rendered yet. */
  cancel(key: number): void;
  setCaption(key: number, caption: string): void;
  /** Renders a picture again from its original, with this crop, turn or flip. */
  setEdit(key: number, edit: MarkedEdit): void;
  openEditor(key: number): void;
  /** Opens the full view. A document is downloaded instead. */
  openViewer(key: number): void;
  /** Adds to `refusals()`, such as what a drop zone has refused. */
  refuse(refusals: readonly FileRefusal[]): void;
  dismissRefusals(): void;
  /** Adds the `restorable()` pictures to the value. */
  restoreDraft(): void;
  /** Deletes the `restorable()` pictures. */
  discardDraft(): void;
}

/** The pictures of a form control and the work on them, for a field or for the app's own markup. */
export interface PictureStore<T = unknown, R = unknown> extends PictureCommands {
  readonly pictures: Signal<readonly FieldPicture<T, R>[]>;
  /** What a control holds: one picture or null, or an array with `multiple`. */
  readonly value: Signal<(T | File | string)[] | T | File | string | null>;
  /** What a control has as its errors. While this is null, the value is complete and true. */
  readonly errors: Signal<ValidationErrors | null>;
  /** What was not taken or was lost, and why. With `multiple`, each stays until `dismissRefusals()`. */
  readonly refusals: Signal<readonly FileRefusal[]>;
  /** How much of the work on new pictures is done, from 0 to 1. It is 1 when there are none. */
  readonly progress: Signal<number>;
  /** Whether a picture is being prepared, edited, uploaded or removed. */
  readonly busy: Signal<boolean>;
  /** The line that a gallery shows, such as "12 of 30 uploaded", in the app's language. It can be empty. */
  readonly summary: Signal<string>;
  /** Whether a picture is busy or has failed, or a draft or an `ngModel` waits for its field. */
  readonly unfinished: Signal<boolean>;
  readonly draftStatus: Signal<DraftStatus>;
  /** How many pictures a draft has that could not be merged with the value, and that wait for the user's word. */
  readonly restorable: Signal<number>;

  /** Each upload, when it is done. */
  readonly uploaded: Observable<{ file: File; response: R }>;
  /** Each stored picture that the user has removed, replaced or edited. */
  readonly storedRemoved: Observable<RemovedPicture<T, R>>;
  /** Each file that the server may have, of an upload that was cancelled, removed or overtaken. */
  readonly uploadAbandoned: Observable<AbandonedUpload<R>>;

  /** Resolves once the draft has been read and no picture is `busy()`. Some may have failed. */
  whenIdle(): Promise<void>;
  /**
   * Says that the server has this value, such as in its answer to an autosave. Its records take the place of the
   * store's, and all that the user has done since stays. The control gets the result without `valueChanges`.
   */
  markSaved(value: unknown): void;
  /** Takes out pictures that the app has used, such as in a message, or all of them. It counts as no removal. */
  forget(keys?: readonly number[]): void;
  /** Deletes the draft, as after a submit. The form's value stays. */
  clear(): Promise<void>;
  /** Ends the store before its injector ends, as when its row is removed. The draft stays. */
  destroy(): void;
}
