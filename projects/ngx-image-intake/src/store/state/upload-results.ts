import type { IntakeError } from 'ngx-image-intake/core';
import {
  filesOf,
  settledOf,
  type Part,
  type Picture,
  type Settled,
  type Ticket,
  type Uploading,
} from './picture';
import { mapPictures, replaceSettled, tell, type PicturesState } from './state';
import { conclude, isAnswered } from './uploads';
import { keyOf } from './value-items';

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
    { ...(picture.resumed ? withoutSavedCopy(after, next) : after), start },
    { type: 'uploaded', file: parts[0].file, response: parts[0].answer?.response },
  );
}

export function failUpload(state: PicturesState, ticket: Ticket, error: IntakeError): PicturesState {
  const picture = uploadWith(state, ticket);
  return picture ? replaceSettled(state, { ...filesOf(picture), state: 'uploadFailed', error }) : state;
}

/** An autosave may have got a picture's URL just before a reload, while the draft did not. It is there only once. */
function withoutSavedCopy(state: PicturesState, picture: Settled): PicturesState {
  const key = keyOf(picture, state.settings);
  const isCopy = (other: Picture): boolean =>
    other.state === 'stored' && keyOf(other, state.settings) === key;
  return mapPictures(state, (other) => (isCopy(other) ? null : other));
}

function uploadWith({ pictures }: PicturesState, ticket: Ticket): Uploading | undefined {
  return pictures
    .map(settledOf)
    .find((one): one is Uploading => one?.state === 'uploading' && one.ticket === ticket);
}
