import { IntakeError } from '../errors/intake-error';
import { unmetDemand } from './demand';
import { settledOf, type Picture } from './picture';
import { mapPictures, type PicturesState } from './state';
import { cancelled } from './uploads';

/** The field comes, goes, or goes for good. */
export function changePresence(state: PicturesState, presence: PicturesState['presence']): PicturesState {
  const next = { ...state, presence };
  if (presence === 'shown') return next;
  if (presence === 'closed')
    return mapPictures({ ...next, picks: [] }, (picture) => abandoned(picture, state));
  // An open editor goes with its field. A new pick has nothing to go back to, and waits for the next field.
  const isOpenEdit = (picture: Picture): boolean =>
    'order' in picture && picture.order.purpose === 'edit' && picture.order.ask;
  return mapPictures(next, (picture) => (isOpenEdit(picture) ? settledOf(picture) : picture));
}

/** What is left of a picture when all work ends. It says so if it is unsent or out of date. */
function abandoned(picture: Picture, state: PicturesState): Picture | null {
  const settled = settledOf(picture);
  if (!settled) return null;
  const kept = cancelled(settled);
  if (picture.state === 'unfit') return { ...picture, kept };
  const demand = unmetDemand(kept, state);
  if (demand === undefined) return kept;
  const error = new IntakeError('render-failed', 'The picture was made for other settings.', {
    key: 'error.otherSettings',
  });
  return { state: 'unfit', id: kept.id, kept, demand, refusal: { error, violations: [] } };
}
