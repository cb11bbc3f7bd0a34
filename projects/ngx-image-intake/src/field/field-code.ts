import { ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';

// What a field's tiles load on need.
export const loadTilePicture = /* @__PURE__ */ loadOnNeed(() => import('./tile-picture'), 'TilePicture');
export const loadReordering = /* @__PURE__ */ loadOnNeed(() => import('./reordering'), 'Reordering');
