import type {
  PictureData,
  ImageDetails,
  MarkedEdit,
  IntakeError,
  ImageInfo,
  ImageSource,
  FileRefusal,
  CustomRule,
  ɵUploadCheckpoint as UploadCheckpoint,
} from 'ngx-image-intake/core';

/** A picture of a store, in exactly one state. */
export type Picture = Settled | Changing;
/** A picture that has a place in the form's value. */
export type Settled = Stored | Local;
/** One whose files are on this device. */
export type Local = Ready | Uploading | UploadFailed | Uploaded;
/** A picture that wants new files. It keeps what it had, and its upload, until they are made. */
export type Changing = Preparing | Transforming | Editing | Stalled | Invalid;

/** Names one piece of work. A result with a ticket that no picture holds comes too late, and is dropped. */
export type Ticket = number;

/** What an edit starts from. */
export interface Origin {
  original: ImageSource;
  /** Whether the app's record names the original, so that it need not be uploaded again. */
  originalIsStored: boolean;
  edit?: MarkedEdit;
  /** Whether the user chose the frame. Otherwise, new settings choose a new one. */
  framedByUser: boolean;
  /** The custom rules that a picked original has passed. The rules do not judge an original without this. */
  passed?: readonly CustomRule[];
  /** Whether a transform gave the original. The rules have judged the picked file, and do not judge this one. */
  transformed?: boolean;
  /** The file that a transform replaced. It only serves to tell duplicates, and goes into no draft. */
  picked?: ImageSource;
  data?: PictureData;
  /** As of the picture's last files, or from the app's record. */
  details?: ImageDetails;
}

/** One of a picture's files: the main one, or a rendition. */
export interface Part {
  /** Empty for the main file. */
  name: string;
  file: File;
  /** Whether it is the whole original, which no edit changes. */
  isOriginal?: boolean;
  /** Says that the server may have some of it. It goes when the picture is `uploaded`. */
  checkpoint?: UploadCheckpoint;
  answer?: { response: unknown };
}

/** How the store made a picture's files. */
export interface Making {
  /** Of the original. */
  info: ImageInfo;
  /** The `recipeKey` of the settings that it meets. */
  recipe: string;
  /** The output options that it was drawn with, as JSON. */
  drawnWith: string;
  /** A small copy of a large result, for the tile. */
  preview?: Blob;
  /** What the adapter gets in place of the original and its edit: a copy that is redacted, or had to be smaller. */
  shared?: { original: File; edit: MarkedEdit };
}

/** A picture that the server has, and that has left the value. */
export interface Departure {
  /** What the value held for it. */
  picture: unknown;
  reason: 'removed' | 'replaced' | 'edited';
  response: unknown;
  /** Whether its files show something that a redaction now hides. */
  redacted?: boolean;
}

interface InValue {
  id: number;
  /** What stands for the picture in the form's value. */
  value: unknown;
  /** The app's latest record of the picture. */
  record?: unknown;
  caption: string;
  /** Set once the user has typed the caption, with whether the server is known to have it. */
  typed?: 'unsaved' | 'saved';
  origin: Origin;
}

/** Given by the app as a URL, or as a record with one. */
export interface Stored extends InValue {
  state: 'stored';
  url: string;
  thumbnail?: string;
  name?: string;
  mimeType?: string;
  bytes?: number;
}

export interface LocalFiles extends InValue {
  /** The main file comes first. */
  parts: readonly Part[];
  /** Missing for a document, and for a file that the app gave. */
  making?: Making;
  /** The URL of the stored picture whose place it took, for a draft that loses its files. */
  replaces?: string;
  /** The server's picture whose place it took, until the app is told: the upload may yet get the same URL. */
  supersedes?: Departure;
  /** Whether it comes from a draft that may have missed the end of its upload. */
  resumed?: boolean;
}

/** Finished, and not on its way: there is no transport, or the store is paused. */
export interface Ready extends LocalFiles {
  state: 'ready';
}

export interface Uploading extends LocalFiles {
  state: 'uploading';
  ticket: Ticket;
}

export interface UploadFailed extends LocalFiles {
  state: 'uploadFailed';
  /** Null after a cancel. */
  error: IntakeError | null;
}

export interface Uploaded extends LocalFiles {
  state: 'uploaded';
}

/** The files that a changing picture wants. */
export interface Order {
  /** A new picture, the user's edit, or the same picture under new settings. */
  purpose: 'pick' | 'edit' | 'refit';
  origin: Origin;
  /** Whether the editor is still to open. */
  ask: boolean;
  /** The pick that brought the file, and the file's place in it. */
  pick?: { id: number; index: number };
  /** The index of the next transform to run, from when the checks are passed until the last has run. */
  transform?: number;
  /** A caption that a new picture got before it had files. */
  caption?: string;
}

interface Change {
  id: number;
  kept: Settled | null;
}

/** Being checked and rendered. */
export interface Preparing extends Change {
  state: 'preparing';
  order: Order;
  ticket: Ticket;
  /** A rough copy to show meanwhile, where decoding is slow. */
  roughCopy?: Blob;
}

/** With one of the app's transforms, which may wait for the user. */
export interface Transforming extends Change {
  state: 'transforming';
  order: Order;
  ticket: Ticket;
}

/** In the editor, or waiting for its turn there. */
export interface Editing extends Change {
  state: 'editing';
  order: Order;
  ticket: Ticket;
}

/** Held up by something other than the picture, such as code that did not load. It can be tried again. */
export interface Stalled extends Change {
  state: 'stalled';
  order: Order;
  error: IntakeError;
}

/** Made under other settings, and unable to meet those of now. */
export interface Invalid extends Change {
  state: 'invalid';
  kept: Settled;
  refusal: FileRefusal;
  /** What it failed: see `unmetDemand`. */
  demand: string;
}

export function isChanging(picture: Picture): picture is Changing {
  return 'kept' in picture;
}

export function isLocal(picture: Picture | null): picture is Local {
  return !!picture && 'parts' in picture;
}

/** What a picture has in the form's value now. */
export function settledOf(picture: Picture): Settled | null {
  return isChanging(picture) ? picture.kept : picture;
}

/** Changes what a picture has in the value, and leaves a change that is under way alone. */
export function mapSettled(picture: Picture, change: (settled: Settled) => Settled): Picture {
  const before = settledOf(picture);
  const after = before && change(before);
  if (!after || after === before) return picture;
  return isChanging(picture) ? { ...picture, kept: after } : after;
}

/** A local picture without its state, to give it another. */
export function filesOf(picture: LocalFiles): LocalFiles {
  const { id, value, record, caption, typed, origin, parts, making, replaces, supersedes, resumed } = picture;
  return { id, value, record, caption, typed, origin, parts, making, replaces, supersedes, resumed };
}

/** The picture at the start of the work that its order asks for next. */
export function startOrder({ id, kept }: Change, order: Order, ticket: Ticket): Preparing | Transforming {
  return { state: order.transform === undefined ? 'preparing' : 'transforming', id, kept, order, ticket };
}

/** Whether the user has picked a file for it that has not been rendered yet. */
export function isPick(picture: Picture): boolean {
  return 'order' in picture && picture.order.purpose === 'pick';
}

/** What the picture's next files are made from. */
export function originOf(picture: Picture): Origin {
  if ('order' in picture) return picture.order.origin;
  return (picture.state === 'invalid' ? picture.kept : picture).origin;
}
