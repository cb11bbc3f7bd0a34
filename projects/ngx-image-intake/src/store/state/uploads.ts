import { IntakeError } from 'ngx-image-intake/core';
import { filesOf, mapSettled } from './picture';
import type { Local, LocalFiles, Part, Picture, Settled } from './picture';
import { lacksUrl, withValue } from './picture-value';
import type { PictureSettings } from './settings';
import { mapPictures, type PicturesState } from './state';

/** With a transport, starts every upload that is due. Without one, ends them. */
export function advanceUploads(state: PicturesState): PicturesState {
  const { settings, presence } = state;
  return mapPictures(state, (picture, fresh) =>
    mapSettled(picture, (settled) => {
      if (!settings.transport) {
        const isUnsent = settled.state === 'uploading' || settled.state === 'uploadFailed';
        return isUnsent ? withoutTransport(settled, settings) : settled;
      }
      if (settled.state !== 'ready' || isOutdated(picture) || presence === 'paused') return settled;
      // A draft, or the file's history, may have brought every answer.
      if (isAnswered(settled)) return conclude(settled, settings);
      return { ...filesOf(settled), state: 'uploading', ticket: fresh() };
    }),
  );
}

/** The app is told of the files that were sent, and may delete them. So a retry sends those again. */
export function cancelled(picture: Settled): Settled {
  if (picture.state !== 'uploading') return picture;
  const parts = picture.parts.map((part) => (part.checkpoint ? unsent(part) : part));
  return { ...filesOf(picture), parts, state: 'uploadFailed', error: null };
}

/** An answer that gives no URL or record is a failure like any other, and a retry sends the file anew. */
export function conclude(picture: LocalFiles, settings: PictureSettings): Local {
  try {
    return { ...withValue(withoutCheckpoints(picture), settings), state: 'uploaded' };
  } catch (cause) {
    const error = cause instanceof IntakeError ? cause : lacksUrl(picture.parts[0], cause);
    return { ...filesOf(picture), parts: picture.parts.map(unsent), state: 'uploadFailed', error };
  }
}

export function unsent({ name, file, isOriginal }: Part): Part {
  return { name, file, isOriginal };
}

/** An adapter that is written for a server's answers cannot make a record without one. */
function withoutTransport(picture: Local, settings: PictureSettings): Local {
  try {
    return { ...withValue(withoutCheckpoints(picture), settings), state: 'ready' };
  } catch {
    return cancelled(picture) as Local;
  }
}

function withoutCheckpoints(picture: LocalFiles): LocalFiles {
  return { ...filesOf(picture), parts: picture.parts.map((part) => ({ ...part, checkpoint: undefined })) };
}

export function isAnswered({ parts }: LocalFiles): boolean {
  return parts.every((part) => part.answer);
}

function isOutdated(picture: Picture): boolean {
  return picture.state === 'invalid' || ('order' in picture && picture.order.purpose === 'refit');
}
