import { depart } from './departures';
import { mapSettled, settledOf, type Departure, type Picture } from './picture';
import type { PicturesState } from './state';
import { keyOf } from './write-value';

/** Puts a draft's pictures in place of those that it started from. What was picked meanwhile stays. */
export function restore(
  state: PicturesState,
  drafted: readonly Picture[],
  left: readonly Departure[],
): PicturesState {
  const { settings, start } = state;
  const isNew = (picture: Picture): boolean => {
    const settled = settledOf(picture);
    const isPick = 'order' in picture && picture.order.purpose === 'pick';
    return isPick || !settled || !start?.includes(keyOf(settled, settings));
  };
  const picked = state.pictures.filter(isNew);
  if (picked.length && !settings.multiple) return state;

  let { serial } = state;
  const restored = drafted.map((picture): Picture => {
    const id = ++serial;
    const numbered = { ...mapSettled(picture, (settled) => ({ ...settled, id })), id };
    return 'ticket' in numbered ? { ...numbered, ticket: ++serial } : numbered;
  });
  const next: PicturesState = {
    ...state,
    pictures: [...restored, ...picked],
    removals: [],
    changed: true,
    serial,
  };
  return left.reduce(depart, next);
}
