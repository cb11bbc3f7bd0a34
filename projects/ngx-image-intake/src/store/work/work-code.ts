import { ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';

// All that an empty store does not need.
export const loadPreparing = /* @__PURE__ */ loadOnNeed(() => import('./queue-picture'), 'queuePicture');
export const loadWarmUp = /* @__PURE__ */ loadOnNeed(() => import('./queue-picture'), 'warmUp');
export const loadTransforming = /* @__PURE__ */ loadOnNeed(() => import('./run-transform'), 'runTransform');
export const loadEditing = /* @__PURE__ */ loadOnNeed(() => import('./edit-picture'), 'editPicture');
export const loadViewing = /* @__PURE__ */ loadOnNeed(() => import('./view-pictures'), 'viewPictures');
export const loadFetching = /* @__PURE__ */ loadOnNeed(() => import('./fetch-stored'), 'fetchStored');
