import type { FileRefusal } from 'ngx-image-intake/core';
import type { Notice } from './events';
import { mapSettled, type Departure, type Picture, type Settled } from './picture';
import { DEFAULT_SETTINGS, recipeKey, type PictureSettings } from './settings';

/**
 * Who is there for a store.
 * - `shown`: a field shows it, and has the editor.
 * - `alone`: it has never had a field, and opens the editor itself.
 * - `hidden`: its field has gone. The work goes on, and what needs the editor waits.
 * - `paused`: it has neither a field nor an owner. It does no work, and only keeps its control truthful.
 */
export type Presence = 'shown' | 'alone' | 'hidden' | 'paused';

/** What the user has made of a value. A store has one of its own, and a draft is one too. */
export interface Changes {
  readonly pictures: readonly Picture[];
  /** The keys of the pictures that the user started from, or that the server is known to have. */
  readonly start: readonly string[] | null;
  /** Whether the user has moved a picture since then. */
  readonly reordered: boolean;
  /** The stored URLs and records that have left the value since then. */
  readonly left: readonly Departure[];
}

/** A draft that could not be merged with the form's value. */
export interface Offer extends Changes {
  /** Whether only the user can bring it back. Otherwise a value that fits it does so too. */
  readonly asks: boolean;
}

/** What the store knows of its form. Each list has the items of a value. */
export interface FormState {
  /** What the form last wrote, or was given. If the store's value is another, a delivery is due. */
  readonly known: readonly unknown[];
  /** Whether that came from the store, and not from the app. */
  readonly delivered: boolean;
  /** What the app's model has. It is behind while a control waits for a blur, or an `ngModel` for its field. */
  readonly held: readonly unknown[];
  /** The `signatureOf` each value that was delivered, and that an autosave may yet write back. */
  readonly echoes: readonly string[];
  /** A value that is no change by the user, and that is delivered without `valueChanges`. */
  readonly quiet?: readonly unknown[];
  /** How many `{}` the form wrote, which JSON has made of files, that no picture accounts for yet. */
  readonly blanks: number;
}

/** All that a store knows. It is never changed in place: `reduce` gives the one that follows an event. */
export interface PicturesState extends Changes {
  readonly settings: PictureSettings;
  /** `recipeKey(settings)`. */
  readonly recipe: string;
  readonly presence: Presence;
  readonly form: FormState;
  /** The picks that have not been reported yet. */
  readonly picks: readonly Pick[];
  /** The ids of pictures whose removal waits for the app's word. */
  readonly removals: readonly number[];
  /** What is shown as refused. */
  readonly refusals: readonly FileRefusal[];
  /** Whether the user has changed anything since `start`. */
  readonly changed: boolean;
  /** `awaited` while a draft may yet come, and `restored` from then until the user changes a picture. */
  readonly draft: 'awaited' | 'restored' | null;
  readonly offer: Offer | null;
  /** Whether the user has clicked or typed since the draft was opened. Until then, a write cannot be a submit. */
  readonly userActed: boolean;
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

export function initialState(): PicturesState {
  return {
    pictures: [],
    start: null,
    reordered: false,
    left: [],
    settings: DEFAULT_SETTINGS,
    recipe: recipeKey(DEFAULT_SETTINGS),
    presence: 'alone',
    form: { known: [], delivered: false, held: [], echoes: [], blanks: 0 },
    picks: [],
    removals: [],
    refusals: [],
    changed: false,
    draft: null,
    offer: null,
    userActed: false,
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

export function replaceSettled(state: PicturesState, next: Settled): PicturesState {
  return mapPictures(state, (picture) =>
    picture.id === next.id ? mapSettled(picture, () => next) : picture,
  );
}

export function withForm(state: PicturesState, news: Partial<FormState>): PicturesState {
  return { ...state, form: { ...state.form, ...news } };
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
