import type { ImageEdit } from '../crop/image-edit';
import type { IntakeError } from '../errors/intake-error';
import type { FileRefusal } from '../pick/pick-result';
import type { UploadCheckpoint } from '../uploading/uploader';
import type { Departure, LocalFiles, Making, Origin, Part, Picture, Settled, Ticket } from './picture';
import { DEFAULT_SETTINGS, recipeKey, type PictureSettings } from './settings';

/** All that a field knows. It is never changed in place: `nextState` gives the one that follows an event. */
export interface PicturesState {
  readonly pictures: readonly Picture[];
  readonly settings: PictureSettings;
  /** `recipeKey(settings)`. */
  readonly recipe: string;
  /** `hidden` works on without a field. `closed` does no more, and only keeps its control truthful. */
  readonly presence: 'shown' | 'hidden' | 'closed';
  /** The picks that have not been reported yet. */
  readonly picks: readonly Pick[];
  /** The ids of pictures whose removal waits for the app's word. */
  readonly removals: readonly number[];
  /** What is shown as refused, until the user's next step. */
  readonly refusals: readonly FileRefusal[];
  /** Names the pictures of the value that the user started from. Null until the form has given one. */
  readonly start: readonly string[] | null;
  /** Their captions, in the same order. */
  readonly startCaptions: readonly string[];
  /** Whether the user has changed anything since then. */
  readonly changed: boolean;
  /** The stored URLs and records that have left the value since then, for a draft to tell of again. */
  readonly left: readonly Departure[];
  /** Counts the changes of the value that the form has to be told of. */
  readonly revision: number;
  /** What the last event has to tell. */
  readonly notices: readonly Notice[];
  /** The last id or ticket given out. */
  readonly serial: number;
}

/** The files of one choice, drop or paste. */
export interface Pick {
  id: number;
  /** Those without a place yet. One that is refused leaves its place to the next. */
  waiting: readonly { file: File; index: number }[];
  /** How many pictures there would be, if all were taken. */
  total: number;
  added: number;
  refused: readonly { refusal: FileRefusal; index: number }[];
}

export type Notice =
  | { type: 'added'; count: number }
  | { type: 'refused'; refusals: FileRefusal[] }
  | { type: 'edited'; picture: Settled }
  | { type: 'removed'; picture: Picture; index: number }
  | { type: 'uploaded'; file: File; response: unknown }
  | { type: 'storedLeft'; departure: Departure };

/** What came of preparing a picture. */
export type Outcome =
  | { kind: 'framed'; origin: Origin }
  | { kind: 'made'; origin: Origin; parts: Part[]; making: Omit<Making, 'recipe'> }
  | { kind: 'unchanged'; origin: Origin }
  | { kind: 'refused'; refusal: FileRefusal }
  | { kind: 'stalled'; error: IntakeError };

/** What an earlier field knew of a file. */
export type Recall = (file: Blob) => LocalFiles | undefined;

export type PictureEvent =
  // From the app
  | { type: 'written'; value: unknown; reset: boolean; recall?: Recall }
  | { type: 'configured'; settings: PictureSettings }
  | { type: 'presenceChanged'; presence: PicturesState['presence'] }
  | { type: 'inherited'; pictures: readonly Picture[] }
  | { type: 'draftRestored'; pictures: readonly Picture[]; left: readonly Departure[] }
  | { type: 'draftCleared' }
  // From the user
  | { type: 'picked'; files: readonly File[] }
  | { type: 'pickRefused'; refusals: FileRefusal[] }
  | { type: 'editAsked'; id: number }
  | { type: 'removalAsked'; id: number; awaitsAnswer?: boolean }
  | { type: 'moved'; id: number; to: number }
  | { type: 'captioned'; id: number; caption: string }
  | { type: 'uploadCancelled'; id: number }
  | { type: 'retried'; id: number }
  // From work
  | { type: 'glimpsed'; ticket: Ticket; glimpse: Blob }
  | { type: 'prepared'; ticket: Ticket; outcome: Outcome }
  | { type: 'editorClosed'; ticket: Ticket; edit: ImageEdit | undefined }
  | { type: 'removalAnswered'; id: number; allowed: boolean }
  | { type: 'checkpointReached'; ticket: Ticket; file: File; checkpoint: UploadCheckpoint }
  | { type: 'partSent'; ticket: Ticket; file: File; response: unknown }
  | { type: 'uploadFailed'; ticket: Ticket; error: IntakeError };

export function initialState(): PicturesState {
  return {
    pictures: [],
    settings: DEFAULT_SETTINGS,
    recipe: recipeKey(DEFAULT_SETTINGS),
    presence: 'hidden',
    picks: [],
    removals: [],
    refusals: [],
    start: null,
    startCaptions: [],
    changed: false,
    left: [],
    revision: 0,
    notices: [],
    serial: 0,
  };
}

/** Changes each picture, and drops those that become null. `fresh` gives a new id or ticket. */
export function mapPictures(
  state: PicturesState,
  change: (picture: Picture, fresh: () => number) => Picture | null,
): PicturesState {
  let { serial } = state;
  const pictures = state.pictures.flatMap((picture) => change(picture, () => ++serial) ?? []);
  return sameItems(pictures, state.pictures) ? state : { ...state, pictures, serial };
}

export function replacePicture(state: PicturesState, id: number, next: Picture | null): PicturesState {
  return mapPictures(state, (picture) => (picture.id === id ? next : picture));
}

export function tell(state: PicturesState, notice: Notice): PicturesState {
  return { ...state, notices: [...state.notices, notice] };
}

export function refuse(state: PicturesState, refusals: FileRefusal[]): PicturesState {
  if (!refusals.length) return state;
  return tell({ ...state, refusals: [...state.refusals, ...refusals] }, { type: 'refused', refusals });
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}
