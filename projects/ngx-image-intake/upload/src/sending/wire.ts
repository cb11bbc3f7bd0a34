import {
  HttpClient,
  HttpErrorResponse,
  HttpEventType,
  type HttpHandler,
  type HttpRequest,
} from '@angular/common/http';
import { defer, tap } from 'rxjs';

/** What became of a request beneath the app's interceptors. Of several that they make of it, the last counts. */
export interface Wire {
  /** Where it went. */
  url?: string;
  /** The server's refusal, or status 0 for as long as there is no answer. */
  failure?: HttpErrorResponse;
}

/** How Angular's handler holds the interceptors, once it has been used, and what comes after them. */
interface InterceptorHandler extends HttpHandler {
  chain: unknown;
  backend: HttpHandler;
}

/**
 * Gives a client for one request that fills in `wire`. An interceptor may turn any error into the app's own,
 * and Angular has no public way to see past it. The app's client is left as it is, and is the one given back
 * if it is not built as expected: a failure is then judged by what the interceptors throw.
 */
export function tapWire(http: HttpClient, wire: Wire): HttpClient {
  const { handler } = http as unknown as { handler?: HttpHandler };
  if (http.constructor !== HttpClient || !handler || !hasInterceptors(handler)) return http;
  return Object.create(http, { handler: { value: tapHandler(handler, wire) } });
}

function hasInterceptors(handler: HttpHandler): handler is InterceptorHandler {
  return 'chain' in handler && 'backend' in handler;
}

function tapHandler(handler: HttpHandler, wire: Wire): HttpHandler {
  if (!hasInterceptors(handler)) return tapBackend(handler, wire);
  // With `withRequestsMadeViaParent`, the backend is the parent's handler.
  const backend = tapHandler(handler.backend, wire);
  const tapped: InterceptorHandler = Object.create(handler, {
    // While it builds its chain, the handler compares its backend with that parent.
    backend: { get: () => (tapped.chain ? backend : handler.backend) },
  });
  return tapped;
}

function tapBackend(backend: HttpHandler, wire: Wire): HttpHandler {
  const watch = (request: HttpRequest<unknown>): ReturnType<HttpHandler['handle']> => {
    wire.url = request.urlWithParams;
    wire.failure = new HttpErrorResponse({ status: 0, url: wire.url });
    return backend.handle(request).pipe(
      tap({
        next: (event) => {
          if (event.type === HttpEventType.Response) wire.failure = undefined;
        },
        error: (error: unknown) => (wire.failure = error instanceof HttpErrorResponse ? error : undefined),
      }),
    );
  };
  return { handle: (request) => defer(() => watch(request)) };
}
