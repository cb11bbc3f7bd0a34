import type {
  FileRefusal,
  MarkedEdit,
  ImageSource,
  IntakeError,
  ɵUploadCheckpoint as UploadCheckpoint,
} from 'ngx-image-intake/core';
import type { Departure, LocalFiles, Making, Origin, Part, Picture, Settled, Ticket } from './picture';
import type { PictureSettings } from './settings';
import type { Offer, Presence } from './state';

/** What is known of a file or a URL from before its control was made. */
export type Recall = (source: ImageSource) => LocalFiles | undefined;

/** A value from the app. */
export interface Write {
  value: unknown;
  /**
   * `first` is what a control holds when it meets its store. `reset` has a value, as when a record is loaded or
   * saved, and `clear` is a reset without one.
   */
  kind: 'first' | 'set' | 'reset' | 'clear';
  recall?: Recall;
}

export type PictureEvent =
  // From the user, in a field or in the app's own markup
  | { type: 'picked'; files: readonly File[] }
  | { type: 'editAsked'; id: number }
  | { type: 'editSet'; id: number; edit: MarkedEdit }
  | { type: 'removalAsked'; id: number }
  | { type: 'moved'; id: number; to: number }
  | { type: 'captioned'; id: number; caption: string }
  | { type: 'cancelled'; id: number }
  | { type: 'retried'; id: number }
  | { type: 'pickRefused'; refusals: FileRefusal[] }
  | { type: 'refusalsDismissed' }
  // From the app and its form
  | ({ type: 'written' } & Write)
  | { type: 'forgotten'; ids: readonly number[] }
  | { type: 'saved'; value: unknown }
  | { type: 'delivered'; taken: boolean }
  | { type: 'formCaughtUp' }
  | { type: 'configured'; settings: PictureSettings }
  | { type: 'presenceChanged'; presence: Presence; keepsUploads?: boolean }
  // About the draft
  | { type: 'draftAwaited' }
  | { type: 'draftsRead'; drafts: readonly Offer[]; lost: FileRefusal[] }
  | { type: 'draftRestored' }
  | { type: 'draftDiscarded' }
  | { type: 'draftCleared' }
  | { type: 'draftClosed' }
  | { type: 'userActed' }
  // From work
  | { type: 'roughCopyMade'; ticket: Ticket; roughCopy: Blob }
  | { type: 'prepared'; ticket: Ticket; outcome: Outcome }
  | { type: 'editorClosed'; ticket: Ticket; edit: MarkedEdit | undefined }
  | { type: 'removalAnswered'; id: number; allowed: boolean }
  | { type: 'checkpointReached'; ticket: Ticket; file: File; checkpoint: UploadCheckpoint }
  | { type: 'partSent'; ticket: Ticket; file: File; response: unknown }
  | { type: 'uploadFailed'; ticket: Ticket; error: IntakeError };

/** What came of one step in preparing a picture. */
export type Outcome =
  | { kind: 'checked'; origin: Origin }
  | { kind: 'transformed'; change: Partial<Origin>; next: number | undefined }
  | { kind: 'dropped' }
  | { kind: 'framed'; origin: Origin }
  | { kind: 'made'; origin: Origin; parts: Part[]; making?: Omit<Making, 'recipe'>; hidesMore?: boolean }
  | { kind: 'unchanged'; origin: Origin }
  | { kind: 'refused'; refusal: FileRefusal }
  | { kind: 'stalled'; error: IntakeError };

/** What an event has to tell the app, the user or the draft. */
export type Notice =
  | { type: 'added'; count: number }
  | { type: 'refused'; refusals: FileRefusal[] }
  | { type: 'edited'; picture: Settled }
  | { type: 'removed'; picture: Picture; index: number }
  | { type: 'uploaded'; file: File; response: unknown }
  | { type: 'storedLeft'; departure: Departure }
  | { type: 'abandoned'; part: Part & { checkpoint: UploadCheckpoint } }
  | { type: 'reset'; kind: 'reset' | 'clear' };
