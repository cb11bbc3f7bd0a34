import { IntakeError } from '../errors/intake-error';

/**
 * Wraps an `import()`, and gives one export of it. It loads once, fails with an `IntakeError`, and can be tried
 * again after a failure.
 */
export function loadOnNeed<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): () => Promise<Module[Name]> {
  let loading: Promise<Module[Name]> | undefined;
  let failures = 0;
  const attempt = async (): Promise<Module[Name]> => {
    try {
      return (await load())[name];
    } catch (cause) {
      const found = failures++ ? (await importAnew<Module>(cause, failures))?.[name] : undefined;
      if (found) return found;
      loading = undefined;
      const message =
        'A part of this page did not load. Check the connection and try again, or reload the page.';
      throw new IntakeError('fetch-failed', message, { cause, key: 'error.codeNotLoaded' });
    }
  };
  return () => (loading ??= attempt());
}

/**
 * Firefox and older Chromium remember a failed import for the page's life. Their error names its URL,
 * which is a new one to them with a query. Remove this when both fetch again by themselves.
 */
async function importAnew<Module>(failure: unknown, attempt: number): Promise<Module | undefined> {
  const url = /dynamically imported module: (https?:\S+)$/.exec(String(failure))?.[1];
  if (!url) return undefined;
  const fresh = `${url}${url.includes('?') ? '&' : '?'}attempt=${attempt}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh).catch(() => undefined);
}
