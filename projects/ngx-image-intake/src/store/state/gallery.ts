import { depart, departureOf } from './departures';
import {
  filesOf,
  isLocal,
  mapSettled,
  originOf,
  settledOf,
  startOrder,
  type Picture,
  type Settled,
} from './picture';
import { withCaption } from './picture-value';
import { refusalsAfter } from './refusals';
import type { PictureSettings } from './settings';
import { mapPictures, replacePicture, replaceSettled, tell, type PicturesState } from './state';
import { cancelled } from './uploads';

export function askForRemoval(state: PicturesState, id: number): PicturesState {
  const picture = find(state, id);
  if (!picture || state.removals.includes(id)) return state;
  const asks = state.settings.beforeRemove && settledOf(picture);
  const refusals = refusalsAfter(state, [originOf(picture).original]);
  return asks
    ? { ...state, removals: [...state.removals, id], refusals }
    : remove({ ...state, refusals }, picture);
}

export function answerRemoval(state: PicturesState, id: number, allowed: boolean): PicturesState {
  const picture = find(state, id);
  const answered = { ...state, removals: state.removals.filter((other) => other !== id) };
  return picture && allowed && state.removals.includes(id) ? remove(answered, picture) : answered;
}

function remove(state: PicturesState, picture: Picture): PicturesState {
  const index = state.pictures.indexOf(picture);
  // In a field for one picture, the other files of its pick go with it.
  const endsPick = !state.settings.multiple && 'order' in picture && picture.order.pick;
  const picks = endsPick ? [] : state.picks;
  const removed = replacePicture({ ...state, picks, changed: true }, picture.id, null);
  return depart(
    tell(removed, { type: 'removed', picture, index }),
    departureOf(settledOf(picture), 'removed'),
  );
}

/** Takes pictures out that the app has used. Nobody is asked or told, since their files stay on the server. */
export function forget(state: PicturesState, ids: readonly number[]): PicturesState {
  const removals = state.removals.filter((id) => !ids.includes(id));
  return mapPictures({ ...state, removals }, (picture) => (ids.includes(picture.id) ? null : picture));
}

export function move(state: PicturesState, id: number, to: number): PicturesState {
  const picture = find(state, id);
  if (!picture || !state.pictures[to]) return state;
  const pictures = state.pictures.filter((other) => other !== picture);
  pictures.splice(to, 0, picture);
  return { ...state, pictures, changed: true, reordered: true };
}

/** Tries a stalled picture again, or else its failed upload. */
export function retry(state: PicturesState, id: number): PicturesState {
  return mapPictures(state, (picture, fresh) => {
    if (picture.id !== id) return picture;
    if (picture.state === 'stalled') return startOrder(picture, picture.order, fresh());
    return mapSettled(picture, (one) =>
      one.state === 'uploadFailed' ? { ...filesOf(one), state: 'ready' } : one,
    );
  });
}

/** Gives up a pick or an edit that is under way, so that the picture is as it was, or else stops its upload. */
export function cancel(state: PicturesState, id: number): PicturesState {
  const picture = find(state, id);
  if (!picture) return state;
  if (!('order' in picture) || picture.order.purpose === 'refit')
    return replacePicture(state, id, mapSettled(picture, cancelled));
  // In a store for one picture, a cancelled pick does not go on to its next file.
  const picks = state.settings.multiple ? state.picks : [];
  return replacePicture({ ...state, picks }, id, picture.kept);
}

/** A bare URL has no record to hold a caption. */
export function canCaption(picture: Settled, { adapter }: PictureSettings): boolean {
  return !!adapter?.withCaption && (isLocal(picture) || !!picture.record);
}

export function caption(state: PicturesState, id: number, text: string): PicturesState {
  const picture = find(state, id);
  if (!picture) return state;
  const changed = { ...state, changed: true };
  if ('order' in picture && !picture.kept)
    return replacePicture(changed, id, { ...picture, order: { ...picture.order, caption: text } });
  const settled = settledOf(picture) as Settled;
  // Without an adapter, the caption of a new picture is for the app to read from `pictures()`.
  if (state.settings.adapter && !canCaption(settled, state.settings)) return state;
  return replaceSettled(changed, { ...withCaption(settled, text, state.settings), typed: 'unsaved' });
}

function find({ pictures }: PicturesState, id: number): Picture | undefined {
  return pictures.find((picture) => picture.id === id);
}
