import { IntakeError } from '../errors/intake-error';
import { filesOf, mapSettled, settledOf } from './picture';
import type { Local, LocalFiles, Part, Picture, Settled, Ticket, Uploading } from './picture';
import { lacksUrl, withValue } from './picture-value';
import type { PictureSettings } from './settings';
import { mapPictures, tell, type PicturesState } from './state';
import { keyOf } from './write-value';

/** With a transport, starts every upload that is due. Without one, ends them. */
export function advanceUploads(state: PicturesState): PicturesState {
  const { settings } = state;
  return mapPictures(state, (picture, fresh) =>
    mapSettled(picture, (settled) => {
      if (!settings.uploads) {
        const isUnsent = settled.state === 'uploading' || settled.state === 'uploadFailed';
        return isUnsent ? withoutTransport(settled, settings) : settled;
      }
      if (settled.state !== 'ready' || isOutdated(picture)) return settled;
      // A draft, or a field before this one, may have brought every answer.
      if (isAnswered(settled)) return conclude(settled, settings);
      return { ...filesOf(settled), state: 'uploading', ticket: fresh() };
    }),
  );
}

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

export function cancelled(picture: Settled): Settled {
  if (picture.state !== 'uploading') return picture;
  return { ...withoutCheckpoints(picture), state: 'uploadFailed', error: null };
}

export function replaceSettled(state: PicturesState, next: Settled): PicturesState {
  return mapPictures(state, (picture) =>
    picture.id === next.id ? mapSettled(picture, () => next) : picture,
  );
}

/** An answer that gives no URL or record is a failure like any other, and a retry sends the file anew. */
function conclude(picture: Local, settings: PictureSettings): Local {
  try {
    return { ...withValue(filesOf(picture), settings), state: 'uploaded' };
  } catch (cause) {
    const error = cause instanceof IntakeError ? cause : lacksUrl(picture.parts[0], cause);
    const parts = picture.parts.map(({ name, file, isOriginal }) => ({ name, file, isOriginal }));
    return { ...filesOf(picture), parts, state: 'uploadFailed', error };
  }
}

/** An adapter that is written for a server's answers cannot make a record without one. */
function withoutTransport(picture: Local, settings: PictureSettings): Local {
  try {
    return { ...withValue(withoutCheckpoints(picture), settings), state: 'ready' };
  } catch {
    return cancelled(picture) as Local;
  }
}

function withoutCheckpoints(picture: Local): LocalFiles {
  return { ...filesOf(picture), parts: picture.parts.map((part) => ({ ...part, checkpoint: undefined })) };
}

function isAnswered({ parts }: LocalFiles): boolean {
  return parts.every((part) => part.answer);
}

function isOutdated(picture: Picture): boolean {
  return picture.state === 'unfit' || ('order' in picture && picture.order.purpose === 'refit');
}

function uploadWith({ pictures }: PicturesState, ticket: Ticket): Uploading | undefined {
  return pictures
    .map(settledOf)
    .find((one): one is Uploading => one?.state === 'uploading' && one.ticket === ticket);
}
