import {
  IntakeError,
  ɵsortFiles as sortFiles,
  type ChooseOptions,
  type PickResult,
  type ɵPicked as Picked,
} from 'ngx-image-intake/core';

/** Safari has no `requestIdleCallback`. */
const SETTLED_MS = 1000;

const loadChecks = (): Promise<typeof import('./check-picked')> => import('./check-picked');

/** Sorts what a zone was given. Plain files need no more code; if that code fails to load, they come out refused. */
export async function sortPicked(picked: Picked, options: ChooseOptions): Promise<PickResult> {
  const files =
    typeof picked === 'string' ? [] : picked.filter((item): item is File => !('isDirectory' in item));
  const onlyFiles = files.length === picked.length;
  if (onlyFiles && !options.rules && !options.folder) return sortFiles(files, options);
  return loadChecks().then(
    ({ checkPicked }) => checkPicked(picked, options),
    (cause: unknown) => {
      const message = 'A part of this page did not load. Check the connection, and try again.';
      const error = new IntakeError('fetch-failed', message, { cause });
      const refused = [...files, ...(onlyFiles ? [] : [undefined])];
      return { files: [], refused: refused.map((file) => ({ file, error, violations: [] })) };
    },
  );
}

/** Fetches that code when the browser is idle, so that no drop waits for it. Gives a function that cancels this. */
export function preloadChecks(): () => void {
  // A drop tries again, and reports a failure.
  const load = (): void => void loadChecks().catch(() => undefined);
  if (typeof requestIdleCallback === 'undefined') {
    const timer = setTimeout(load, SETTLED_MS);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(load);
  return () => cancelIdleCallback(request);
}
