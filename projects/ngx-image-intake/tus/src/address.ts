/** Where an upload is on the tus server. */
export interface Address {
  /** The whole URL. */
  url: string;
  /** What to hand to `HttpClient`, so that the interceptors treat it as they treated the endpoint. */
  path: string;
  /** What they made of the endpoint, without the query, where a token may be. */
  sentTo: string;
}

/**
 * `endpoint` is as the app wrote it, and `sentTo` is what the interceptors made of that. An address under the same
 * root is written in the same way, for them to add the same prefix or token. Any other stays whole.
 */
export function addressOf(url: string, endpoint: string, sentTo: string): Address {
  const written = segmentsOf(endpoint);
  const sent = segmentsOf(sentTo);
  // What stays: the scheme and the host, or the empty segment before a first slash.
  const keep = /^([a-z][\w+.-]*:)?\/\//i.test(endpoint) ? 3 : Number(endpoint.startsWith('/'));
  while (written.length > keep && sent.length > 3 && written.at(-1) === sent.at(-1)) {
    written.pop();
    sent.pop();
  }
  const root = `${sent.join('/')}/`;
  const rest = url.slice(root.length);
  // A rest with a slash or a scheme at its start would lead to another host.
  const isUnder = url.startsWith(root) && !/^([/\\]|[^/?]*:)/.test(rest);
  return { url, path: isUnder ? [...written, rest].join('/') : url, sentTo: segmentsOf(sentTo).join('/') };
}

/** For an address of which only the URL was kept. */
export function guessAddress(url: string, endpoint: string, base: string): Address {
  const parent = segmentsOf(url).slice(0, -1).join('/');
  const tail = segmentsOf(endpoint).join('/');
  return addressOf(url, endpoint, tail && parent.endsWith(tail) ? parent : new URL(endpoint, base).href);
}

function segmentsOf(url: string): string[] {
  return url
    .replace(/[?#].*/s, '')
    .replace(/\/$/, '')
    .split('/');
}
