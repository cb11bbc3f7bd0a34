import {
  ɵloadOnNeed as loadOnNeed,
  ɵsortFiles as sortFiles,
  type ChooseOptions,
  type IntakeError,
  type PickResult,
  type ɵPicked as Picked,
} from 'ngx-image-intake/core';
import { whenIdle } from '../loading/when-idle';

const loadChecks = /* @__PURE__ */ loadOnNeed(() => import('./check-picked'), 'checkPicked');

/** Sorts what a zone was given. Plain files need no more code; if that code fails to load, they come out refused. */
export async function sortPicked(picked: Picked, options: ChooseOptions): Promise<PickResult> {
  const files =
    typeof picked === 'string' ? [] : picked.filter((item): item is File => !('isDirectory' in item));
  const onlyFiles = files.length === picked.length;
  if (onlyFiles && !options.rules && !options.folder) return sortFiles(files, options);
  return loadChecks().then(
    (checkPicked) => checkPicked(picked, options),
    (error: IntakeError) => {
      const refused = [...files, ...(onlyFiles ? [] : [undefined])];
      return { files: [], refused: refused.map((file) => ({ file, error, violations: [] })) };
    },
  );
}

/** Fetches that code when the browser is idle, so that no drop waits for it. Gives a function that cancels this. */
export function preloadChecks(): () => void {
  // A drop tries again, and reports a failure. Offline, some browsers would hold the failure against it.
  return whenIdle(() => {
    if (navigator.onLine !== false) loadChecks().catch(() => undefined);
  });
}
