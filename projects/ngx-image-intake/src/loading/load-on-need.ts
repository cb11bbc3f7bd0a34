import { IntakeError } from 'ngx-image-intake/core';

/** Wraps an `import()`. It loads once, fails with an `IntakeError`, and can be tried again after a failure. */
export function loadOnNeed<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      const message = 'A part of this page did not load. Check the connection, and try again.';
      throw new IntakeError('fetch-failed', message, { cause });
    }));
}
