import type { Notice } from './state/events';

/** A finished file, or the URL of a stored picture. With `multiple`, the value is an array of these. */
export type ImageFieldValue = File | string;

/** A picture that the server has, and that the user has taken out of the value. */
export interface RemovedPicture<T = never, R = unknown> {
  /** What the value held for it: a record, or without an adapter a URL or a file. */
  picture: [T] extends [never] ? ImageFieldValue : T;
  /** After an edit, the new picture still needs the same original. One that adds a redaction is `replaced`. */
  reason: 'removed' | 'replaced' | 'edited';
  /** The server's answer, if the picture was uploaded here. */
  response: R | undefined;
  /** True if the user has since hidden something that its files show. Delete them all, the original too. */
  redacted?: boolean;
}

/** A file that the server may have, whole or in part, and that no value will ever name. */
export interface AbandonedUpload<R = unknown> {
  file: File;
  /** The key that the upload was sent with, by which a server can find it without an answer. */
  idempotencyKey: string;
  /** The server's answer, if one came. */
  response: R | undefined;
}

export function describeAbandoned<R>({ part }: Notice & { type: 'abandoned' }): AbandonedUpload<R> {
  const { idempotencyKey = '' } = part.checkpoint as { idempotencyKey?: string };
  return { file: part.file, idempotencyKey, response: part.answer?.response as R | undefined };
}
