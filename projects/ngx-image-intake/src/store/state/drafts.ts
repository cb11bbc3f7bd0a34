import { ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { depart, departureOf } from './departures';
import type { Write } from './events';
import { quietly } from './form-state';
import { departedKeys, keyOfPicture, merge } from './merge';
import { filesOf, isLocal, isPick, mapSettled, settledOf, type Picture } from './picture';
import { mapPictures, sameItems, withForm, type Changes, type Offer, type PicturesState } from './state';
import { listOf } from './value-items';
import { startAnew, writeValue } from './write-value';

/** Takes the drafts that were found on the device. Each is merged with the form's value, or else offered. */
export function takeDrafts(state: PicturesState, drafts: readonly Offer[]): PicturesState {
  const read = { ...state, draft: state.draft === 'awaited' ? null : state.draft };
  return drafts.reduce(takeDraft, read);
}

function takeDraft(before: PicturesState, found: Offer): PicturesState {
  let { serial } = before;
  const draft = { ...found, pictures: found.pictures.map((one) => renumbered(one, () => ++serial)) };
  const state = { ...before, start: before.start ?? [], serial };
  if (draft.asks || !fits(draft, state)) return offer(state, draft);
  const merged: PicturesState = {
    ...withForm(state, { blanks: 0 }),
    pictures: merge(draft, state.pictures, state.settings),
    removals: [],
    changed: true,
    reordered: state.reordered || draft.reordered,
    draft: state.changed ? state.draft : 'restored',
  };
  // A reload has lost the app's list of what to delete.
  return draft.left.reduce(depart, merged);
}

/** Whether the user's own changes explain all that the value has gained and lost since the draft's start. */
function fits(draft: Changes, { start, pictures, settings }: PicturesState): boolean {
  if (!settings.multiple && pictures.some((picture) => picture.state !== 'stored')) return false;
  const departed = departedKeys(draft, settings);
  const own = draft.pictures.map((picture) => keyOfPicture(picture, settings));
  const [before, now] = [draft.start ?? [], start ?? []];
  return (
    now.every((key) => before.includes(key) || own.includes(key) || departed.includes(key)) &&
    before.every((key) => now.includes(key) || departed.includes(key))
  );
}

function offer(state: PicturesState, draft: Offer): PicturesState {
  if (!state.offer) return { ...state, offer: draft };
  const pictures = [state.offer, draft].flatMap((one) => unsaved(one, state));
  return { ...state, offer: { pictures, start: [], reordered: false, left: [], asks: true } };
}

/** Merges an offered draft after all, if the value of now fits it. */
export function retryOffer(state: PicturesState): PicturesState {
  return state.offer && !state.offer.asks ? takeDraft({ ...state, offer: null }, state.offer) : state;
}

/** The pictures that the user can bring back. */
export function offeredPictures(state: PicturesState): Picture[] {
  return state.offer ? unsaved(state.offer, state) : [];
}

/** A draft's pictures that the server never had, and that the value lacks. */
function unsaved({ pictures, start }: Changes, state: PicturesState): Picture[] {
  const known = new Set([
    ...(start ?? []),
    ...state.pictures.map((one) => keyOfPicture(one, state.settings)),
  ]);
  return pictures.filter((picture) => {
    const key = keyOfPicture(picture, state.settings);
    const isChanged = 'order' in picture && (isPick(picture) || !picture.order.ask);
    return key === null || isChanged || !known.has(key);
  });
}

/** Adds the offered pictures to the value. An edit takes the place of the picture that it was made of. */
export function restoreOffer(state: PicturesState): PicturesState {
  const { settings } = state;
  const pictures = [...state.pictures];
  for (const offered of offeredPictures(state)) {
    const own = settledOf(offered);
    const key = isLocal(own) ? own.replaces : keyOfPicture(offered, settings);
    const at = settings.multiple
      ? pictures.findIndex((one) => key && keyOfPicture(one, settings) === key)
      : 0;
    if (pictures[at]) pictures[at] = inPlaceOf(pictures[at], offered);
    else pictures.push(offered);
  }
  return { ...state, pictures, removals: [], offer: null, changed: true };
}

function inPlaceOf(replaced: Picture, picture: Picture): Picture {
  const before = settledOf(replaced);
  if ('order' in picture && !isLocal(picture.kept))
    return { ...picture, kept: before && { ...before, id: picture.id } };
  return mapSettled(picture, (own) => {
    if (!isLocal(own)) return own;
    return { ...own, supersedes: departureOf(before, own.supersedes?.reason ?? 'replaced') };
  });
}

/**
 * Takes a write while a draft is offered, or is restored and untouched. The write is either the record, which the
 * app has only now loaded, or the end of the form. Where nothing tells which, the user is asked.
 */
export function writeOverDraft(state: PicturesState, write: Write): PicturesState {
  const written = writeValue(state, write);
  if (write.kind === 'clear') return { ...written, draft: null, offer: null };
  if (state.draft !== 'restored') return retryOffer(written);
  const ids = ({ pictures }: PicturesState): number[] => pictures.map(({ id }) => id);
  if (write.kind !== 'reset' && sameItems(ids(written), ids(state))) return written;

  // The value alone, with none of the draft in it.
  const loaded = writeValue({ ...state, pictures: [], changed: false, draft: null }, write);
  const isUndo =
    write.kind === 'reset' && (!loaded.start?.length || sameItems(loaded.start, state.start ?? []));
  const { pictures, start, reordered, left, userActed } = state;
  const isFinished = pictures.every((one) => ['stored', 'ready', 'uploaded'].includes(one.state));
  if (isUndo && userActed && isFinished) return { ...written, draft: null };

  const draft = { pictures, start, reordered, left };
  const isLoad = write.kind === 'first' || (!userActed && !isUndo && !listOf(write.value).some(isBlob));
  if (!isLoad) return takeDraft({ ...written, draft: null }, { ...draft, asks: true });
  // The app has heard of the pictures that left when the draft was restored.
  return { ...takeDraft(loaded, { ...draft, asks: false }), notices: state.notices };
}

/** The draft has another name from now on, and the user's changes stay with the old one. */
export function closeDraft(state: PicturesState): PicturesState {
  const saved = mapPictures({ ...state, picks: [], removals: [], refusals: [] }, (picture) => {
    const isSaved = state.start?.includes(keyOfPicture(picture, state.settings) ?? '');
    return isSaved ? settledOf(picture) : null;
  });
  return quietly({ ...(state.start ? startAnew(saved) : saved), draft: null, offer: null });
}

/** A picture from elsewhere, with an id of this store and with its work not started. */
function renumbered(picture: Picture, fresh: () => number): Picture {
  const id = fresh();
  const numbered = mapSettled(picture, (settled) =>
    settled.state === 'uploading' ? { ...filesOf(settled), id, state: 'ready' } : { ...settled, id },
  );
  return 'kept' in numbered
    ? { ...numbered, id, ...('ticket' in numbered && { ticket: fresh() }) }
    : numbered;
}
