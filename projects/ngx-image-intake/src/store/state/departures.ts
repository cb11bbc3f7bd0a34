import { ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { settledPictures } from './derive';
import { isLocal, type Departure, type Settled } from './picture';
import { replaceSettled, tell, type PicturesState } from './state';
import { detailsOf } from './value-items';

/** What the server has of a picture that leaves the value: itself, or the one that it was about to supersede. */
export function departureOf(picture: Settled | null, reason: Departure['reason']): Departure | undefined {
  if (!picture) return undefined;
  if (picture.state === 'stored') return { picture: picture.value, reason, response: undefined };
  if (picture.state === 'uploaded')
    return { picture: picture.value, reason, response: picture.parts[0].answer?.response };
  const { supersedes } = picture;
  return supersedes?.reason === 'edited' ? { ...supersedes, reason } : supersedes;
}

/** Tells the app, which may delete the picture. So it must not hear of a URL that the value still has. */
export function depart(state: PicturesState, departure: Departure | undefined): PicturesState {
  if (!departure) return state;
  const sourceOf = (value: unknown): unknown => detailsOf(value, state.settings)?.source;
  const source = sourceOf(departure.picture);
  if (source && settledPictures(state).some(({ value }) => sourceOf(value) === source)) return state;
  // After an edit an app keeps the original, which after a redaction it must not.
  if (departure.redacted && departure.reason === 'edited') departure = { ...departure, reason: 'replaced' };
  // A removed file is not kept, in memory or in a draft.
  const left = isBlob(departure.picture) ? state.left : [...state.left, departure];
  return tell({ ...state, left }, { type: 'storedLeft', departure });
}

/** Reports each picture whose successor is finished. */
export function departSuperseded(state: PicturesState): PicturesState {
  return settledPictures(state)
    .filter(isLocal)
    .filter((picture) => picture.supersedes && (picture.state === 'uploaded' || !state.settings.transport))
    .reduce(
      (next, { supersedes, ...successor }) => depart(replaceSettled(next, successor), supersedes),
      state,
    );
}
