import {
  ɵisLocal as isLocal,
  ɵnameInURL as nameInURL,
  ɵsettledOf as settledOf,
  type ImageEdit,
  type ImageSource,
  type ɵPicture as Picture,
} from 'ngx-image-intake/core';

/** One picture of a field. `T` is the app's record, and `R` the server's answer to an upload. */
export interface FieldPicture<T = unknown, R = unknown> {
  /** Stays the same while the picture is in the field, for `track`. */
  readonly key: number;
  /** `ready` is a finished file in a field that does not upload. `stored` is on the server. */
  readonly status: 'preparing' | 'ready' | 'uploading' | 'stored' | 'failed' | 'removing';
  /** What stands for it in the form's value. Null until a new picture is first rendered. */
  readonly value: T | File | string | null;
  /** The app's latest record of it, also while an edit of that record is on its way. */
  readonly record: T | undefined;
  readonly name: string;
  readonly caption: string;
  /** What the editor opens on. */
  readonly original: ImageSource;
  /** What was done to the original. */
  readonly edit: ImageEdit | undefined;
  /** The server's answer, if the picture was uploaded here. */
  readonly response: R | undefined;
}

const STATUSES: Record<Picture['state'], FieldPicture['status']> = {
  stored: 'stored',
  ready: 'ready',
  uploading: 'uploading',
  uploadFailed: 'failed',
  uploaded: 'stored',
  preparing: 'preparing',
  editing: 'preparing',
  stalled: 'failed',
  unfit: 'failed',
};

export function describePicture(picture: Picture, removals: readonly number[]): FieldPicture {
  const settled = settledOf(picture);
  const { original, edit } = originOf(picture);
  return {
    key: picture.id,
    status: removals.includes(picture.id) ? 'removing' : STATUSES[picture.state],
    value: settled?.value ?? null,
    record: settled?.record,
    name: nameOf(picture),
    caption: settled?.caption ?? '',
    original,
    edit,
    response: isLocal(settled) ? settled.parts[0].answer?.response : undefined,
  };
}

/** A file's name, a record's, or the last part of a stored picture's URL. It can be empty. */
export function nameOf(picture: Picture): string {
  const settled = settledOf(picture);
  if (settled?.state === 'stored') return settled.name ?? nameInURL(settled.url) ?? '';
  const file = settled?.making ? settled.parts[0].file : originOf(picture).original;
  return (file as Partial<File>).name ?? '';
}

function originOf(picture: Picture): { original: ImageSource; edit?: ImageEdit } {
  if ('origin' in picture) return picture.origin;
  if (picture.state === 'unfit') return picture.kept.origin;
  return (picture.kept ?? picture.order).origin;
}
