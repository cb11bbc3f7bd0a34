import { IntakeError } from '../errors/intake-error';
import { filesOf, mapSettled } from './picture';
import type { Local, LocalFiles, Picture, Settled } from './picture';
import { lacksUrl, withValue } from './picture-value';
import type { PictureSettings } from './settings';
import { mapPictures, type PicturesState } from './state';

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

export function cancelled(picture: Settled): Settled {
  if (picture.state !== 'uploading') return picture;
  return { ...withoutCheckpoints(picture), state: 'uploadFailed', error: null };
}

/** An answer that gives no URL or record is a failure like any other, and a retry sends the file anew. */
export function conclude(picture: Local, settings: PictureSettings): Local {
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

export function isAnswered({ parts }: LocalFiles): boolean {
  return parts.every((part) => part.answer);
}

function isOutdated(picture: Picture): boolean {
  return picture.state === 'unfit' || ('order' in picture && picture.order.purpose === 'refit');
}
