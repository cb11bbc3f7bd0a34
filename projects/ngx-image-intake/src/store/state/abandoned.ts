import { isLocal, settledOf, type Part } from './picture';
import { tell, type PicturesState } from './state';

/**
 * Tells of each file that the server may have, whole or in part, and that no picture will ever name. It compares two
 * states, so that it finds them whatever the event was: a removal, a cancel, a new edit or a write.
 */
export function tellAbandoned(before: PicturesState, after: PicturesState): PicturesState {
  if (before.pictures === after.pictures && before.offer === after.offer) return after;
  const stillWanted = new Set(
    partsOf(after).flatMap(({ file, checkpoint, answer }) => (checkpoint || answer ? file : [])),
  );
  return partsOf(before).reduce((state, part) => {
    const { checkpoint, file } = part;
    if (!checkpoint || stillWanted.has(file)) return state;
    return tell(state, { type: 'abandoned', part: { ...part, checkpoint } });
  }, after);
}

function partsOf({ pictures, offer }: PicturesState): Part[] {
  return [...pictures, ...(offer?.pictures ?? [])]
    .map(settledOf)
    .flatMap((picture) => (isLocal(picture) ? picture.parts : []));
}
