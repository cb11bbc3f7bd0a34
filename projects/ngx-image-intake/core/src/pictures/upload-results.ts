import type { IntakeError } from '../errors/intake-error';
import {
  filesOf,
  mapSettled,
  settledOf,
  type Part,
  type Settled,
  type Ticket,
  type Uploading,
} from './picture';
import { mapPictures, tell, type PicturesState } from './state';
import { cancelled, conclude, isAnswered } from './uploads';
import { keyOf } from './write-value';

export function notePart(
  state: PicturesState,
  ticket: Ticket,
  file: File,
  news: Partial<Part>,
): PicturesState {
  const picture = uploadWith(state, ticket);
  if (!picture) return state;
  const parts = picture.parts.map((part) => (part.file === file ? { ...part, ...news } : part));
  const noted = { ...picture, parts };
  const next = isAnswered(noted) ? conclude(noted, state.settings) : noted;
  const after = replaceSettled(state, next);
  if (next.state !== 'uploaded') return after;
  // After a reload, a value that held this file holds its URL.
  const [oldKey, newKey] = [keyOf(picture, state.settings), keyOf(next, state.settings)];
  const start = state.start && state.start.map((key) => (key === oldKey ? newKey : key));
  return tell(
    { ...after, start },
    { type: 'uploaded', file: parts[0].file, response: parts[0].answer?.response },
  );
}

export function failUpload(state: PicturesState, ticket: Ticket, error: IntakeError): PicturesState {
  const picture = uploadWith(state, ticket);
  return picture ? replaceSettled(state, { ...filesOf(picture), state: 'uploadFailed', error }) : state;
}

export function cancelUpload(state: PicturesState, id: number): PicturesState {
  return mapPictures(state, (picture) => (picture.id === id ? mapSettled(picture, cancelled) : picture));
}

export function replaceSettled(state: PicturesState, next: Settled): PicturesState {
  return mapPictures(state, (picture) =>
    picture.id === next.id ? mapSettled(picture, () => next) : picture,
  );
}

function uploadWith({ pictures }: PicturesState, ticket: Ticket): Uploading | undefined {
  return pictures
    .map(settledOf)
    .find((one): one is Uploading => one?.state === 'uploading' && one.ticket === ticket);
}
