import type { ImageDetails } from '../details/image-details';
import type { ImageSource } from '../inspect/image-info';
import type { MarkedEdit } from '../marks/mark';

/** What the field needs to know of one of the app's records. */
export interface PictureDetails {
  /** The URL of the stored picture, or its file where the record holds one. */
  source: ImageSource;
  /** The URL of a small copy, for the tile. */
  thumbnail?: string | null;
  name?: string | null;
  caption?: string | null;
  /** With `documents`, it tells a document from a picture. Without it, the name or the URL has to. */
  mimeType?: string | null;
  /** The file's size, which a document's tile and a list show. */
  bytes?: number | null;
  /** What the picture was made from. The editor opens on it, with `edit` as its frame. */
  original?: ImageSource | null;
  edit?: MarkedEdit | null;
  /** What `create` got. A stored file has no EXIF, so its date and position outlast an edit only through this. */
  details?: ImageDetails | null;
}

/** A file that the field made, and the server's answer to it. Without a transport, `response` is undefined. */
export interface FinishedFile<R = unknown> {
  file: File;
  response: R;
}

/** What `transforms` attach to a picture. It is JSON, so that a draft can keep it. */
export type PictureData = Readonly<Record<string, unknown>>;

/** A picture that is ready to become a record. */
export interface FinishedPicture<R = unknown> extends FinishedFile<R> {
  /**
   * What the picture was made from, with all of its metadata. With a redaction, or where the `'original'` rendition
   * had to be made smaller, it is a copy like that rendition, and `edit` is in the copy's pixels.
   */
  original: ImageSource;
  /** Undefined for a file that the app set. */
  edit: MarkedEdit | undefined;
  /** By their names in `[renditions]`. An original that the record has already is not among them. */
  renditions: Readonly<Partial<Record<string, FinishedFile<R>>>>;
  /** What the `transforms` attached, if any did. */
  data?: PictureData;
  /** Those that the `details` setting names. It is undefined without that setting. */
  details?: ImageDetails;
}

/** Lets a field's value be the app's own records, of type `T`. `R` is the server's answer to an upload. */
export interface PictureAdapter<T, R = unknown> {
  read(record: T): PictureDetails;
  /** Makes the record for a finished picture. After an edit, `previous` is the record that it had. */
  create(picture: FinishedPicture<R>, previous: T | undefined): T;
  /** Gives a copy with another caption. Needed for `captions`. */
  withCaption?(record: T, caption: string): T;
}
