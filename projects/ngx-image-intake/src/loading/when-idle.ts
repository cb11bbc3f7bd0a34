/** Safari has no `requestIdleCallback`. */
const SETTLED_MS = 1000;

/** Runs a function once the browser has nothing else to do. Gives the way to cancel that. */
export function whenIdle(run: () => void): () => void {
  if (typeof requestIdleCallback === 'undefined') {
    const timer = setTimeout(run, SETTLED_MS);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(run, { timeout: 5 * SETTLED_MS });
  return () => cancelIdleCallback(request);
}
