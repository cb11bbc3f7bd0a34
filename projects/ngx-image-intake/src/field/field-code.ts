import { loadOnNeed } from '../loading/load-on-need';

// All that an empty field does not need.
export const loadPreparing = /* @__PURE__ */ loadOnNeed(() => import('./prepare-picture'));
export const loadTilePicture = /* @__PURE__ */ loadOnNeed(() => import('./tile-picture'));
export const loadEditor = /* @__PURE__ */ loadOnNeed(() => import('../editor/open-editor'));
export const loadReordering = /* @__PURE__ */ loadOnNeed(() => import('./reordering'));
export const loadViewer = /* @__PURE__ */ loadOnNeed(() => import('./view-pictures'));
