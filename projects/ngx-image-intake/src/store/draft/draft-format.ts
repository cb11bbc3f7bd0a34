import type { ImageDetails, ImageInfo, MarkedEdit, PictureData } from 'ngx-image-intake/core';

/**
 * What IndexedDB keeps of a store. Every later release must still read this version.
 * Files are stored beside it, once each, and named here by their ids.
 */
export interface DraftRecord {
  version: 1;
  /** Milliseconds since 1970. */
  expires: number;
  /** The pictures of the value that the user started from: a URL, or a file's size and name. */
  start: readonly string[];
  pictures: DraftPicture[];
  /** The id of every file that the record names. It is written before them, so some may be missing. */
  files: string[];
  /** What `storedRemoved` has emitted since the start. */
  left?: DraftDeparture[];
  /** Whether the user has moved a picture. */
  reordered?: boolean;
  /** The pictures of an earlier draft, which wait for the user to restore or discard them. */
  offered?: DraftPicture[];
  /** Whether a field gave settings that the store lacked. The draft then waits for that field. */
  needsField?: boolean;
}

export interface DraftDeparture {
  picture: unknown;
  reason: 'removed' | 'replaced' | 'edited';
  response: unknown;
  redacted?: boolean;
}

export interface DraftPicture {
  /** What it had in the form's value. */
  kept?: DraftStored | DraftLocal;
  /** A pick or an edit that had not been rendered yet. */
  wanted?: {
    purpose: 'pick' | 'edit';
    origin: DraftOrigin;
    ask: boolean;
    transform?: number;
    caption?: string;
  };
  /** What to call it if its files are lost. */
  name?: string;
}

export interface DraftStored {
  kind: 'stored';
  url: string;
  /** Missing if the user left it alone. */
  caption?: string;
  record?: unknown;
}

export interface DraftLocal {
  kind: 'local';
  origin: DraftOrigin;
  caption: string;
  /** Whether the server is known to have the caption. */
  captionIsSaved?: boolean;
  record?: unknown;
  /** Whether the record was the value, and not only that of the picture before its edit. */
  recordIsValue: boolean;
  cancelled: boolean;
  /** Its own URL, once uploaded, and that of the stored picture whose place it took. */
  url?: string;
  replaces?: string;
  /** What `storedRemoved` is to emit once it is uploaded. */
  supersedes?: DraftDeparture;
  /** The main file, named '', and the renditions. */
  parts: {
    name: string;
    file: string;
    isOriginal?: boolean;
    checkpoint?: object;
    answer?: { response: unknown };
  }[];
  making?: {
    info: ImageInfo;
    recipe: string;
    drawnWith: string;
    shared?: { file: string; edit: MarkedEdit };
  };
}

export interface DraftOrigin {
  original: { file: string } | { url: string };
  originalIsStored: boolean;
  edit?: MarkedEdit;
  framedByUser: boolean;
  /** Whether it was picked, and had passed the rules. */
  checked: boolean;
  transformed?: boolean;
  data?: PictureData;
  details?: ImageDetails;
}
