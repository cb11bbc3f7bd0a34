import type { ImageEdit } from 'ngx-image-intake/core';
import { unmetDemand } from './demand';
import { isDocument } from './documents';
import { isChanging, originOf, settledOf, startOrder, type Order, type Picture } from './picture';
import { refusalsAfter } from './refusals';
import { recipeKey, type PictureSettings } from './settings';
import { mapPictures, type PicturesState } from './state';

/** Takes new settings. What is being made under the old ones starts again. */
export function configure(state: PicturesState, settings: PictureSettings): PicturesState {
  const recipe = recipeKey(settings);
  const configured = { ...state, settings, recipe };
  if (recipe === state.recipe) return configured;
  return mapPictures(configured, (picture, fresh) =>
    picture.state === 'preparing' ? { ...picture, ticket: fresh() } : picture,
  );
}

/** Makes pictures again that the settings have left behind. */
export function refitStale(state: PicturesState): PicturesState {
  return mapPictures(state, (picture, fresh) => {
    if (isChanging(picture) && picture.state !== 'invalid') return picture;
    const kept = isChanging(picture) ? picture.kept : picture;
    const demand = unmetDemand(kept, state);
    if (demand === undefined) return kept;
    if (picture.state === 'invalid' && picture.demand === demand) return picture;
    const order: Order = { purpose: 'refit', origin: kept.origin, ask: false };
    return { state: 'preparing', id: kept.id, kept, order, ticket: fresh() };
  });
}

/** Cancels what needs the user's answer, which a disabled field cannot give. All other work goes on. */
export function closeEditors(state: PicturesState): PicturesState {
  const closed = mapPictures(state, (picture) =>
    'order' in picture && picture.order.ask ? picture.kept : picture,
  );
  const hasWaiting = state.settings.editOnPick && state.picks.some((pick) => pick.waiting.length);
  return hasWaiting ? { ...closed, picks: state.picks.map((pick) => ({ ...pick, waiting: [] })) } : closed;
}

export function canEdit(picture: Picture, { removals, settings }: PicturesState): boolean {
  return !('order' in picture) && !removals.includes(picture.id) && !isDocument(picture, settings);
}

export function askForEdit(state: PicturesState, id: number): PicturesState {
  const originals = state.pictures.flatMap((one) => (one.id === id ? originOf(one).original : []));
  return mapPictures({ ...state, refusals: refusalsAfter(state, originals) }, (picture, fresh) => {
    const kept = settledOf(picture);
    if (picture.id !== id || !kept || !canEdit(picture, state)) return picture;
    const order: Order = { purpose: 'edit', origin: kept.origin, ask: true };
    return { state: 'preparing', id, kept, order, ticket: fresh() };
  });
}

/** Renders a picture with the app's own edit. One that is still on its way gets it in place of its first frame. */
export function setEdit(state: PicturesState, id: number, edit: ImageEdit): PicturesState {
  return mapPictures({ ...state, changed: true }, (picture, fresh) => {
    if (picture.id !== id || isDocument(picture, state.settings)) return picture;
    const kept = settledOf(picture);
    const open = 'order' in picture ? picture.order : undefined;
    const origin = { ...originOf(picture), edit, framedByUser: true };
    const order: Order = { ...open, purpose: open?.purpose === 'pick' ? 'pick' : 'edit', origin, ask: false };
    return picture.state === 'transforming'
      ? { ...picture, order }
      : startOrder({ id, kept }, order, fresh());
  });
}
