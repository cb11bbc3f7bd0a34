import { filesOf, mapSettled, type Picture, type Settled } from './picture';
import { mapPictures, type PicturesState, type Presence } from './state';
import { unsent } from './uploads';

/** A field or an owner comes or goes. No picture goes with it. With `keepsUploads`, a draft has the checkpoints. */
export function changePresence(
  state: PicturesState,
  presence: Presence,
  keepsUploads = false,
): PicturesState {
  return mapPictures({ ...state, presence }, (picture, fresh) => {
    if (presence === 'paused') return mapSettled(picture, (one) => stopped(one, keepsUploads));
    if (state.presence === 'paused') return mapSettled(picture, resumed);
    return state.presence === 'shown' ? withoutEditor(picture, fresh) : picture;
  });
}

/** An open editor goes with its field. A new pick has nothing to go back to, and waits for the next field. */
function withoutEditor(picture: Picture, fresh: () => number): Picture | null {
  if (!('order' in picture) || !picture.order.ask) return picture;
  if (picture.order.purpose === 'edit') return picture.kept;
  // With a new ticket, so that the end of that editor does not count as Cancel.
  return picture.state === 'editing' ? { ...picture, ticket: fresh() } : picture;
}

/** Without a draft, nobody may come back for what the server has of an unfinished file, so that is given up. */
function stopped(picture: Settled, keepsUploads: boolean): Settled {
  if (picture.state !== 'uploading') return picture;
  const parts = picture.parts.map((part) => (part.answer || keepsUploads ? part : unsent(part)));
  return { ...filesOf(picture), parts, state: 'ready' };
}

/** The next field tries a failed upload again, unless the user cancelled it. */
function resumed(picture: Settled): Settled {
  return picture.state === 'uploadFailed' && picture.error
    ? { ...filesOf(picture), state: 'ready' }
    : picture;
}
