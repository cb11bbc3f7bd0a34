import { ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';

const loadWiping = /* @__PURE__ */ loadOnNeed(() => import('./browser-device'), 'wipeDrafts');

/**
 * Deletes every draft of this site from the device, as at a sign-out. Open forms keep their pictures, and write a new
 * draft only at the user's next change.
 */
export async function clearPictureDrafts(): Promise<void> {
  const wipeDrafts = await loadWiping();
  await wipeDrafts();
}
