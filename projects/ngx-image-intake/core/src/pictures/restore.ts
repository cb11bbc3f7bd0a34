import { settledPictures } from './derive';
import { depart } from './gallery';
import { mapSettled, settledOf, type Picture } from './picture';
import type { Departure, PicturesState } from './state';
import { detailsOf, keyOf } from './write-value';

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
  // The app must not delete a picture that it has put back, or that stands in for lost files.
  const inValue = settledPictures(next).map((picture) => keyOf(picture, settings));
  const isGone = ({ picture }: Departure): boolean =>
    !inValue.some((key) => key === detailsOf(picture, settings)?.source);
  return left.filter(isGone).reduce(depart, next);
}
