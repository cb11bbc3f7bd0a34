import type { FileStore } from './file-store';
import { Refusal, header, type Handler, type Route } from './http';
import { receiveMultipart, remove, serve } from './own-routes';

/** Pictures that an `<img>` cannot fetch by itself: every request needs the demo's token. */
export function privateRoutes(store: FileStore): Route[] {
  const routes: Route[] = [
    [/^POST \/api\/private\/pictures$/, (request) => receiveMultipart(request, store)],
    [/^GET \/api\/private\/pictures$/, () => store.list()],
    [/^GET \/api\/private\/pictures\/([^/]+)$/, (_request, response, [id]) => serve(id, response, store)],
    [/^DELETE \/api\/private\/pictures\/([^/]+)$/, (_request, response, [id]) => remove(id, response, store)],
  ];
  return routes.map(([pattern, handler]) => [pattern, guarded(handler)]);
}

function guarded(handler: Handler): Handler {
  return async (request, response, match) => {
    response.setHeader('cache-control', 'no-store');
    if (header(request, 'authorization') === 'Bearer demo-token') return handler(request, response, match);
    response.setHeader('www-authenticate', 'Bearer');
    throw new Refusal(401, 'Sign in first.');
  };
}
