import { ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';

// All that an empty field does not need, apart from the tiles, which load some of these.
export const loadPreparing = /* @__PURE__ */ loadOnNeed(() => import('./prepare-picture'), 'createPreparer');
export const loadTilePicture = /* @__PURE__ */ loadOnNeed(() => import('./tile-picture'), 'TilePicture');
export const loadEditor = /* @__PURE__ */ loadOnNeed(() => import('../editor/open-editor'), 'openEditor');
export const loadReordering = /* @__PURE__ */ loadOnNeed(() => import('./reordering'), 'Reordering');
export const loadViewer = /* @__PURE__ */ loadOnNeed(() => import('./view-pictures'), 'viewPictures');
