import {
  ɵnameInURL as nameInURL,
  type ImageDetails,
  type MarkedEdit,
  type ImageSource,
  type IntakeError,
  type PictureData,
} from 'ngx-image-intake/core';
import { isLocal, originOf, settledOf, type Origin, type Picture } from './state/picture';

/** One picture of a store or a field. `T` is the app's record, and `R` the server's answer to an upload. */
export interface FieldPicture<T = unknown, R = unknown> {
  /** Stays the same while the picture is there. It is for `track`, and for the store's commands. */
  readonly key: number;
  /** `ready` is a finished file that is not uploaded. `stored` is on the server. */
  readonly status: 'preparing' | 'ready' | 'uploading' | 'stored' | 'failed' | 'removing';
  /** What stands for it in the form's value. Null until a new picture is first rendered. */
  readonly value: T | File | string | null;
  /** The app's latest record of it, also while an edit of that record is on its way. */
  readonly record: T | undefined;
  /** A `document` is a file of the `documents` setting. It has no preview, and cannot be edited. */
  readonly kind: 'picture' | 'document';
  readonly name: string;
  /** The size of its file, once that is made, or as the app's record gives it. */
  readonly bytes: number | undefined;
  readonly caption: string;
  /** What the editor opens on. */
  readonly original: ImageSource;
  /** What was done to the original. */
  readonly edit: MarkedEdit | undefined;
  /** The server's answer, if the picture was uploaded here. */
  readonly response: R | undefined;
  /** A URL for an `<img>`, which the store releases. It is null until there is something to show. */
  readonly preview: string | null;
  /** How much of its upload is done, from 0 to 1. It is null when no upload is open, or none can be measured. */
  readonly progress: number | null;
  /** Why it has `failed`, unless its upload was cancelled, or why `loadStored` gave no preview. */
  readonly error: IntakeError | null;
  /** What the `transforms` attached. */
  readonly data: PictureData | undefined;
  /** Those that the `details` setting names, once its files are made; or those of its record. */
  readonly details: ImageDetails | undefined;
}

const STATUSES: Record<Picture['state'], FieldPicture['status']> = {
  stored: 'stored',
  ready: 'ready',
  uploading: 'uploading',
  uploadFailed: 'failed',
  uploaded: 'stored',
  preparing: 'preparing',
  transforming: 'preparing',
  editing: 'preparing',
  stalled: 'failed',
  invalid: 'failed',
};

/** What a picture's description needs beside the picture. */
export interface PictureFacts {
  isRemoving: boolean;
  isDocument: boolean;
  progress: number | null;
  previewError: IntakeError | null;
}

/** `preview` is called only when the app asks for it, so that no URL is made or fetched in vain. */
export function describePicture(
  picture: Picture,
  facts: PictureFacts,
  preview: () => string | null,
): FieldPicture {
  const settled = settledOf(picture);
  const { original, edit, data, details } = shownOrigin(picture);
  return {
    key: picture.id,
    status: facts.isRemoving ? 'removing' : STATUSES[picture.state],
    value: settled?.value ?? null,
    record: settled?.record,
    kind: facts.isDocument ? 'document' : 'picture',
    name: nameOf(picture),
    bytes: isLocal(settled) ? settled.parts[0].file.size : settled?.bytes,
    caption: settled?.caption ?? ('order' in picture ? picture.order.caption : null) ?? '',
    original,
    edit,
    response: isLocal(settled) ? settled.parts[0].answer?.response : undefined,
    get preview() {
      return facts.isDocument ? null : preview();
    },
    progress: facts.progress,
    error: errorOf(picture) ?? facts.previewError,
    data,
    details,
  };
}

function errorOf(picture: Picture): IntakeError | null {
  if (picture.state === 'stalled') return picture.error;
  if (picture.state === 'invalid') return picture.refusal.error;
  const settled = settledOf(picture);
  return settled?.state === 'uploadFailed' ? settled.error : null;
}

/** A file's name, a record's, or the last part of a stored picture's URL. It can be empty. */
export function nameOf(picture: Picture): string {
  const settled = settledOf(picture);
  if (settled?.state === 'stored') return settled.name ?? nameInURL(settled.url) ?? '';
  const file = settled?.making ? settled.parts[0].file : shownOrigin(picture).original;
  return (file as Partial<File>).name ?? '';
}

/** A picture that changes goes on as what it was, until its new files are made. */
function shownOrigin(picture: Picture): Origin {
  return settledOf(picture)?.origin ?? originOf(picture);
}
