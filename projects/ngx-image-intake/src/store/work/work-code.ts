import { ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';

// All that an empty store does not need.
export const loadRunner = /* @__PURE__ */ loadOnNeed(() => import('./create-runner'), 'createRunner');
export const loadViewing = /* @__PURE__ */ loadOnNeed(() => import('./view-pictures'), 'viewPictures');
export const loadFetching = /* @__PURE__ */ loadOnNeed(() => import('./fetch-stored'), 'fetchStored');
