import type { Picture } from './picture';
import { mapPictures, type PicturesState } from './state';

/** Takes back the uploads that an earlier field left unfit. By their URLs alone they would pass as the app's own. */
export function inheritUnfit(state: PicturesState, earlier: readonly Picture[]): PicturesState {
  const unfit = earlier.flatMap((picture) => (picture.state === 'unfit' ? picture.kept : []));
  return mapPictures(state, (picture) => {
    const known = picture.state === 'stored' && unfit.find(({ value }) => value === picture.value);
    return known ? { ...known, id: picture.id } : picture;
  });
}
