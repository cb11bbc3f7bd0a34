import { loadOnNeed } from '../tasks/load-on-need';

const load = (): Promise<typeof import('../details/reduce-exif')> => import('../details/reduce-exif');

export const loadDateAndCopyright = /* @__PURE__ */ loadOnNeed(load, 'dateAndCopyright');
export const loadWithoutData = /* @__PURE__ */ loadOnNeed(load, 'withoutData');
