import { ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { nameOf } from '../field-picture';
import { offeredPictures } from '../state/drafts';
import {
  isLocal,
  settledOf,
  type Departure,
  type Origin,
  type Picture,
  type Settled,
} from '../state/picture';
import { sameItems, type Changes, type PicturesState } from '../state/state';
import { keyOf } from '../state/value-items';
import type {
  DraftDeparture,
  DraftLocal,
  DraftOrigin,
  DraftPicture,
  DraftRecord,
  DraftStored,
} from './draft-format';
import { idOf } from './file-ids';

/** A record, and the files that it names. */
export interface EncodedDraft {
  record: DraftRecord;
  files: ReadonlyMap<string, Blob>;
}

type NameFile = (file: Blob) => string;

const NO_CHANGES: Changes = { pictures: [], start: [], reordered: false, left: [] };

/** Whether a reload would lose something that the user did. */
export function hasUnsavedChanges({ changed, start, pictures, settings }: PicturesState): boolean {
  const keys = pictures.map((picture) => {
    if ('kept' in picture || picture.typed === 'unsaved') return null;
    const key = keyOf(picture, settings);
    // An edit under its old URL has a new record, though not a new key.
    return isLocal(picture) && picture.replaces === key ? null : key;
  });
  return changed && !sameItems(keys, start ?? []);
}

export function isWorthKeeping(state: PicturesState): boolean {
  return hasUnsavedChanges(state) || state.offer?.asks === false || offeredPictures(state).length > 0;
}

export function encodeDraft(state: PicturesState, expires: number): EncodedDraft {
  const files = new Map<string, Blob>();
  const nameFile: NameFile = (file) => {
    files.set(idOf(file), file);
    return idOf(file);
  };
  const encode = (pictures: readonly Picture[]): DraftPicture[] =>
    pictures.map((one) => pictureOf(one, nameFile));
  // An offered draft stays whole while there is no newer one, since the next visit's value may fit it.
  const whole = state.offer?.asks === false ? state.offer : NO_CHANGES;
  const changes = hasUnsavedChanges(state) ? state : whole;
  const pictures = encode(changes.pictures);
  const offered = changes === state.offer ? [] : encode(offeredPictures(state));
  const record: DraftRecord = {
    version: 1,
    expires,
    start: changes.start ?? [],
    pictures,
    offered,
    files: [...files.keys()],
    left: changes.left.map(departureOf),
    reordered: changes.reordered,
    needsField: state.settings.dependsOnField,
  };
  return { record, files };
}

function pictureOf(picture: Picture, nameFile: NameFile): DraftPicture {
  const settled = settledOf(picture);
  const order = 'order' in picture ? picture.order : undefined;
  const described = { name: nameOf(picture), kept: settled ? keptOf(settled, nameFile) : undefined };
  // A refit is wanted again by itself, and an editor that was only open does not open again.
  if (!order || order.purpose === 'refit' || (order.purpose === 'edit' && order.ask)) return described;
  const { purpose, ask, transform, caption } = order;
  return {
    ...described,
    wanted: { purpose, origin: originOf(order.origin, nameFile), ask, transform, caption },
  };
}

function keptOf(picture: Settled, nameFile: NameFile): DraftStored | DraftLocal {
  const { caption, typed } = picture;
  const record = storable(picture.record);
  if (!isLocal(picture))
    return { kind: 'stored', url: picture.url, caption: typed === 'unsaved' ? caption : undefined, record };
  const { making, supersedes } = picture;
  return {
    kind: 'local',
    origin: originOf(picture.origin, nameFile),
    caption,
    captionIsSaved: typed !== 'unsaved',
    record,
    url: typeof picture.value === 'string' ? picture.value : undefined,
    replaces: picture.replaces,
    supersedes: supersedes && !isBlob(supersedes.picture) ? departureOf(supersedes) : undefined,
    recordIsValue: picture.value === picture.record,
    cancelled: picture.state === 'uploadFailed' && !picture.error,
    parts: picture.parts.map(({ name, file, isOriginal, checkpoint, answer }) => ({
      name,
      file: nameFile(file),
      isOriginal,
      checkpoint,
      answer: answer && { response: storable(answer.response) },
    })),
    making: making && {
      info: making.info,
      recipe: making.recipe,
      drawnWith: making.drawnWith,
      shared: making.shared && { file: nameFile(making.shared.original), edit: making.shared.edit },
    },
  };
}

function originOf(origin: Origin, nameFile: NameFile): DraftOrigin {
  const { original, originalIsStored, edit, framedByUser, passed, transformed, data, details } = origin;
  const source = typeof original === 'string' ? { url: original } : { file: nameFile(original) };
  return {
    original: source,
    originalIsStored,
    edit,
    framedByUser,
    checked: !!passed,
    transformed,
    data,
    details,
  };
}

function departureOf({ picture, response, ...why }: Departure): DraftDeparture {
  return { picture: storable(picture), ...why, response: response && storable(response) };
}

/** An app's record or a server's answer may hold functions, which IndexedDB refuses. */
function storable(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch {
    return value === undefined ? value : JSON.parse(JSON.stringify(value) ?? 'null');
  }
}
