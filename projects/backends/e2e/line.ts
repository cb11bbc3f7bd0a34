import { join } from 'node:path';
import { forward } from '../../server/forward';
import { cutAfter } from '../../server/lines';
import { root } from '../../tools/run';
import { serveFolders } from '../../tools/static-server';
import { listen } from '../servers/listen';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Back ends</title>
  <style>[contenteditable] { white-space: pre-wrap }</style><body><script type="module" src="main.js"></script>`;

/**
 * Serves the app, and stands between it and `line.server`, on the page's origin and on a vendor's. It logs each
 * request in `seen`, and asks `fault(entry)` what to do with it: nothing, 'cut', 'lost answer', '503', 'expired'
 * or 'hold'.
 */
export async function startLine() {
  const pass = (request, response) => {
    const { method, url: path } = request;
    const entry = { method, path, size: Number(request.headers['content-length'] ?? 0), closed: false };
    const fault = method === 'OPTIONS' || path.startsWith('/auth/') ? undefined : line.fault(entry);
    line.seen.push(Object.assign(entry, { fault }));
    // On a reused connection, the browser would repeat a cut request by itself.
    response.shouldKeepAlive = false;
    response.once('close', () => (entry.closed = true));
    if (fault === 'hold') return request.resume();
    // A server that signs gives a signature that really has expired. Elsewhere it is the user's token.
    if (fault === '503' || (fault === 'expired' && !line.server.signsAt)) {
      const status = fault === '503' ? 503 : 401;
      return request
        .resume()
        .once('end', () =>
          response
            .writeHead(status, { 'access-control-allow-origin': '*' })
            .end(status === 401 ? 'Please sign in.' : ''),
        );
    }
    return forward(request, response, {
      port: line.server.port,
      path,
      headers: fault === 'expired' ? { 'x-expired': 'yes' } : {},
      through: fault === 'cut' ? cutAfter(entry.size / 2) : undefined,
      onAnswer: ({ statusCode }) => {
        entry.status = statusCode;
        return fault !== 'lost answer';
      },
    });
  };

  const vendor = await listen(pass);
  const site = await serveFolders(
    { '/': join(root, 'tmp/backends/browser') },
    (request, response, { pathname }) => {
      if (pathname === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
      else if (/^\/(api\/|graphql)/.test(pathname)) pass(request, response);
      else return false;
      return true;
    },
  );
  const line = {
    url: site.url,
    vendorPort: vendor.port,
    server: undefined,
    seen: [],
    fault: () => undefined,
    /** The bytes behind a URL of the form's value, past the faults. */
    read: async (url) => {
      const { pathname, search } = new URL(url, site.url);
      return Buffer.from(await (await fetch(line.server.url + pathname + search)).arrayBuffer());
    },
    close: () => Promise.all([site.close(), vendor.close(), line.server?.close()]),
  };
  return line;
}
