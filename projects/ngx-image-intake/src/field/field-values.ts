/** A finished file, or the URL of a stored picture. With `multiple`, the value is an array of these. */
export type ImageFieldValue = File | string;

/** A picture that the server has, and that the user has taken out of the value. */
export interface RemovedPicture<T = never, R = unknown> {
  /** What the value held for it: a record, or without an adapter a URL or a file. */
  picture: [T] extends [never] ? ImageFieldValue : T;
  /** After an edit, the new picture still needs the same original. */
  reason: 'removed' | 'replaced' | 'edited';
  /** The server's answer, if the picture was uploaded here. */
  response: R | undefined;
}
