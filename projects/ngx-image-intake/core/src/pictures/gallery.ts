import { depart, departureOf } from './departures';
import { filesOf, isLocal, mapSettled, settledOf, type Picture, type Settled } from './picture';
import { withValue } from './picture-value';
import type { PictureSettings } from './settings';
import { mapPictures, replacePicture, tell, type PicturesState } from './state';
import { replaceSettled } from './upload-results';

/** With `awaitsAnswer`, an earlier field has asked the app already. */
export function askForRemoval(state: PicturesState, id: number, awaitsAnswer = false): PicturesState {
  const picture = find(state, id);
  if (!picture || state.removals.includes(id)) return state;
  const asks = (awaitsAnswer || state.settings.confirmsRemoval) && settledOf(picture);
  return asks ? { ...state, removals: [...state.removals, id], refusals: [] } : remove(state, picture);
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
  const removed = replacePicture({ ...state, picks, refusals: [], changed: true }, picture.id, null);
  return depart(
    tell(removed, { type: 'removed', picture, index }),
    departureOf(settledOf(picture), 'removed'),
  );
}

export function move(state: PicturesState, id: number, to: number): PicturesState {
  const picture = find(state, id);
  if (!picture || !state.pictures[to]) return state;
  const pictures = state.pictures.filter((other) => other !== picture);
  pictures.splice(to, 0, picture);
  return { ...state, pictures, changed: true };
}

/** Tries a stalled picture again, or else its failed upload. */
export function retry(state: PicturesState, id: number): PicturesState {
  return mapPictures(state, (picture, fresh) => {
    if (picture.id !== id) return picture;
    if (picture.state === 'stalled') {
      return { state: 'preparing', id, kept: picture.kept, order: picture.order, ticket: fresh() };
    }
    return mapSettled(picture, (one) =>
      one.state === 'uploadFailed' ? { ...filesOf(one), state: 'ready' } : one,
    );
  });
}

/** A bare URL has no record to hold a caption. */
export function canCaption(picture: Settled, { adapter }: PictureSettings): boolean {
  return !!adapter?.withCaption && (isLocal(picture) || !!picture.record);
}

export function caption(state: PicturesState, id: number, text: string): PicturesState {
  const picture = find(state, id);
  const settled = picture && settledOf(picture);
  if (!settled || !canCaption(settled, state.settings)) return state;
  return replaceSettled({ ...state, changed: true }, withCaption(settled, text, state.settings));
}

/** A picture that is still on its way keeps its caption until it has a record. */
export function withCaption(picture: Settled, caption: string, settings: PictureSettings): Settled {
  if (caption === picture.caption) return picture;
  const record = picture.record && settings.adapter?.withCaption?.(picture.record, caption);
  const captioned = { ...picture, caption, record };
  if (picture.value === picture.record) return { ...captioned, value: record };
  return captioned.state === 'ready' && !settings.uploads ? withValue(captioned, settings) : captioned;
}

function find({ pictures }: PicturesState, id: number): Picture | undefined {
  return pictures.find((picture) => picture.id === id);
}
