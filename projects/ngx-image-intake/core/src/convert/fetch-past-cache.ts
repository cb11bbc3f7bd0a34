/**
 * Fetches past the browser's cache. S3 and others send CORS headers only to a request that has an `Origin`,
 * which a plain `<img>` lacks. Chromium gives that cached answer to later requests, which then fail.
 */
export function fetchPastCache(url: string, init?: RequestInit): Promise<Response> {
  return fetch(url, { ...init, cache: 'reload' });
}
