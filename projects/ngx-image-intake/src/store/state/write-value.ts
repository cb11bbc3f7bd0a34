import { ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { settledPictures, valuesOf } from './derive';
import type { Write } from './events';
import { quietly, signatureOf } from './form-state';
import { withFilesForBlanks } from './json-echo';
import { merge } from './merge';
import { isLocal, mapSettled, type Settled } from './picture';
import { withCaption } from './picture-value';
import { mapPictures, withForm, type PicturesState } from './state';
import {
  detailsOf,
  givenPicture,
  isPicture,
  isRecord,
  keyOf,
  listOf,
  standsFor,
  withItem,
} from './value-items';

/**
 * Takes a value from the app as it stands. The same pictures in the same order are no news, as when an autosave
 * writes back what it saved, and all work goes on. Any other value, and a reset, ends every change.
 */
export function writeValue(state: PicturesState, { value, kind, recall }: Write): PicturesState {
  const before = settledPictures(state);
  const { pictures: after, serial } = picturesFor(listOf(value), state, recall);
  const isEcho = before.length === after.length && after.every(({ id }, at) => id === before[at].id);
  if (isEcho && !isReset(kind)) return takeEcho(state, after);

  const removals = state.removals.filter((id) => after.some((picture) => picture.id === id));
  // What was refused or lost before the app has loaded its value is still news to the user.
  const refusals = state.changed && state.draft === null ? [] : state.refusals;
  const written = withForm(
    { ...state, pictures: after, picks: [], removals, refusals, serial },
    { echoes: [] },
  );
  // An app that only rearranges the user's pictures does not end their draft.
  const keepsLocal = before.some((one) => isLocal(one) && after.some(({ id }) => id === one.id));
  return state.changed && kind === 'set' && keepsLocal ? written : startAnew(written);
}

export function isReset(kind: Write['kind']): kind is 'reset' | 'clear' {
  return kind === 'reset' || kind === 'clear';
}

/** The echo of an earlier value has the captions of that time, and the user may have typed on since. */
function takeEcho(state: PicturesState, written: readonly Settled[]): PicturesState {
  const { settings, form } = state;
  const echo = form.echoes.indexOf(signatureOf(written));
  const byId = new Map(written.map((picture) => [picture.id, picture]));
  const updated = mapPictures(state, (picture) =>
    mapSettled(picture, (own) => {
      const echoed = byId.get(own.id) ?? own;
      return echo >= 0 && own.typed ? withCaption(echoed, own.caption, settings) : echoed;
    }),
  );
  const answered = withForm(updated, { echoes: form.echoes.filter((_, at) => at !== echo) });
  return state.start ? answered : startAnew(answered);
}

/** Takes a value that may be older than the user's work, and keeps that work. */
export function mergeValue(state: PicturesState, value: unknown): PicturesState {
  const { settings } = state;
  const { pictures: theirs, serial } = picturesFor(withFilesForBlanks(listOf(value), state), state);
  const merged = merge(state, theirs, settings);
  // Of two pictures for one place, the user's is the newer.
  const own = merged.filter((picture) => picture.state !== 'stored');
  const pictures = settings.multiple ? merged : (own.length ? own : merged).slice(0, 1);
  const removals = state.removals.filter((id) => pictures.some((picture) => picture.id === id));
  return { ...state, pictures, removals, serial };
}

/** The server has this value. What it has needs no draft, and what it lacks stays as it is. */
export function markSaved(state: PicturesState, value: unknown): PicturesState {
  const { settings } = state;
  const isUnsent = (item: unknown): boolean =>
    !!settings.transport && isBlob(detailsOf(item, settings)?.source);
  const saved = listOf(value).filter((item) => isPicture(item, settings));
  const uploaded = settledPictures(state).flatMap((one) => (one.state === 'uploaded' ? [one.value] : []));
  const start = saved
    .filter((item) => !isUnsent(item) || uploaded.includes(item))
    .map((item) => keyOf({ value: item }, settings));
  // A copy of a record is no news, and to pass it on would make a signal form save again.
  const own = new Map(
    valuesOf(state)
      .filter(isRecord)
      .map((record) => [JSON.stringify(record), record]),
  );
  const orOwn = (item: unknown): unknown => {
    const isPlain = isRecord(item) && !isBlob(detailsOf(item, settings)?.source);
    return (isPlain && own.get(JSON.stringify(item))) || item;
  };
  return quietly({ ...mergeValue(state, listOf(value).map(orOwn)), start });
}

/** Takes the value of now as the one that the user starts from. */
export function startAnew(state: PicturesState): PicturesState {
  const start = settledPictures(state).map((picture) => keyOf(picture, state.settings));
  const untyped = mapPictures(state, (picture) =>
    mapSettled(picture, (one) => (one.typed ? { ...one, typed: undefined } : one)),
  );
  return { ...untyped, start, changed: false, reordered: false, left: [] };
}

/** A picture for each item that is one: the store's own, where it has it. */
function picturesFor(
  items: readonly unknown[],
  state: PicturesState,
  recall?: Write['recall'],
): { pictures: Settled[]; serial: number } {
  const { settings } = state;
  const unmatched = new Set(settledPictures(state));
  let { serial } = state;
  const pictures = items
    .filter((item) => isPicture(item, settings))
    .map((item) => {
      const known = [...unmatched].find((picture) => standsFor(item, picture, settings));
      if (!known) return givenPicture(++serial, item, settings, recall);
      unmatched.delete(known);
      return withItem(known, item, settings);
    });
  return { pictures, serial };
}
