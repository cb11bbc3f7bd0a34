import { HttpErrorResponse, HttpEventType, HttpResponse, type HttpEvent } from '@angular/common/http';
import { IntakeError, ɵisBlob as isBlob } from 'ngx-image-intake/core';
import { defer, filter, tap, type Observable } from 'rxjs';
import type { SendOwn } from '../transport/job-definition';
import type { UploadRequest } from '../transport/transport';
import { toUploadError } from './failure';
import type { Host } from './host';
import { presignedRequest } from './presigned-request';
import { inMemory, isBridged, sendableBody } from './sendable-body';
import { settle } from './settle';
import type { Transfer, Watchdog } from './watchdog';
import { tapWire, type Wire } from './wire';

/** A request that succeeded. */
export interface Exchange<T> {
  response: HttpResponse<T>;
  /** Its whole URL, as the interceptors left it, if that could be seen. */
  sentTo?: string;
  redirected: boolean;
}

/**
 * How much longer a request of the app's own may be silent while the server may be at work. Nothing says that this
 * server knows a repeat, so another try could store a second copy.
 */
const APP_SERVER_PATIENCE = 300_000;

/** Sends one request of a try, and keeps the try's watchdog informed. */
export async function sendRequest<T>(
  request: UploadRequest,
  { http, onXhr, isMocked }: Host,
  watchdog: Watchdog,
  signal: AbortSignal,
): Promise<Exchange<T>> {
  const { method, url, headers, responseType, withCredentials, context, presigned } = request;
  const body = isMocked ? request.body : await sendableBody(request, signal);
  const wire: Wire = presigned ? { url } : {};
  const events = presigned
    ? presignedRequest({ ...request, body })
    : tapWire(http ?? missingClient(), wire).request(method, url, {
        body,
        headers,
        responseType,
        withCredentials,
        context,
        observe: 'events',
        reportProgress: !isBridged(),
      });
  // A service worker that answers a request takes its progress events away.
  const reports = (presigned || onXhr) && !globalThis.navigator?.serviceWorker?.controller && !isBridged();
  return awaitAnswer(events, watchdog.watch(sizeOf(body), reports), wire, signal, request.onProgress);
}

/** The same for a request that the app's own code makes. */
export async function followRequest<T>(
  request: { file: File; send: SendOwn<T>; onProgress(share: number): void },
  { isMocked }: Host,
  watchdog: Watchdog,
  signal: AbortSignal,
): Promise<Exchange<T>> {
  const file = isMocked ? request.file : await inMemory(request.file, signal);
  const events = defer(() => request.send(file, !isBridged())).pipe(
    tap((event) => {
      if (isBridged() && event?.type === HttpEventType.ResponseHeader && !event.status) {
        const message =
          'Under CapacitorHttp, `reportProgress: true` hides the status. Pass on the value that `send` gets.';
        throw new IntakeError('invalid-options', message, { key: 'error.setup' });
      }
      if (typeof event?.type === 'number') return;
      const message = "`send` must give HttpClient's events. Ask the client for `observe: 'events'`.";
      throw new IntakeError('invalid-options', message, { key: 'error.setup' });
    }),
  );
  return awaitAnswer(
    events,
    watchdog.watch(file.size, false, APP_SERVER_PATIENCE),
    {},
    signal,
    request.onProgress,
  );
}

async function awaitAnswer<T>(
  events: Observable<HttpEvent<unknown>>,
  transfer: Transfer,
  wire: Wire,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Exchange<T>> {
  const response = events.pipe(
    tap((event) => {
      if (event.type === HttpEventType.DownloadProgress) transfer.feed();
      if (event.type !== HttpEventType.UploadProgress || !event.total) return;
      transfer.report(event.loaded / event.total);
      onProgress?.(event.loaded / event.total);
    }),
    filter((event): event is HttpResponse<T> => event.type === HttpEventType.Response),
  );
  try {
    return exchangeOf(successOf(await settle(response, signal)), wire);
  } catch (error) {
    if (signal.aborted) throw signal.reason;
    // An interceptor that throws an answer with a status means it.
    const reply = error instanceof HttpErrorResponse && error.status ? error : wire.failure;
    if (isNotJson(reply)) return exchangeOf(acceptText(reply), wire);
    throw toUploadError(error, reply);
  } finally {
    transfer.end();
  }
}

function missingClient(): never {
  const message = "This transport needs HttpClient. Add provideHttpClient() to the app's providers.";
  throw new IntakeError('invalid-options', message, { key: 'error.setup' });
}

/** An interceptor may pass a failure on as a response. */
function successOf<T>(response: HttpResponse<T>): HttpResponse<T> {
  const { ok, status, headers, url, body } = response;
  if (ok) return response;
  throw new HttpErrorResponse({ status, headers, url: url ?? undefined, error: body });
}

function exchangeOf<T>(response: HttpResponse<T>, wire: Wire): Exchange<T> {
  const [sentTo, cameFrom] = [wire.url, response.url].map((url) => (url ? wholeUrl(url) : undefined));
  return { response, sentTo, redirected: !!sentTo && !!cameFrom && sentTo !== cameFrom };
}

function wholeUrl(url: string): string | undefined {
  try {
    return new URL(url, globalThis.document?.baseURI).href.split('#')[0];
  } catch {
    return undefined;
  }
}

/** Whether `HttpClient` made an error of a success, only because its body is not JSON. */
function isNotJson(error: unknown): error is HttpErrorResponse {
  if (!(error instanceof HttpErrorResponse) || error.status < 200 || error.status >= 300) return false;
  return error.error?.text !== undefined || error.error?.name === 'SyntaxError';
}

/** A plain "OK" means that the server has the file. A page is most often a sign-in form, or the app itself. */
function acceptText<T>(cause: HttpErrorResponse): HttpResponse<T> {
  const { status, headers, url } = cause;
  const body = cause.error.text;
  if (/^text\/html/i.test(headers.get('Content-Type') ?? '')) {
    const message = 'The server answered with a web page, so the file may not have been stored.';
    throw new IntakeError('upload-failed', message, { cause, status, body, key: 'error.uploadUnconfirmed' });
  }
  return new HttpResponse<T>({ status, headers, url: url ?? undefined, body });
}

/** Roughly how many bytes a body takes on the wire. */
function sizeOf(body: unknown): number {
  if (typeof body === 'string') return body.length;
  if (typeof body !== 'object' || !body) return 0;
  if (isBlob(body)) return body.size;
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return body.byteLength;
  const parts: unknown[] = body instanceof FormData ? [...body.values()] : Object.values(body);
  return parts.reduce((sum: number, part) => sum + sizeOf(part), 0);
}
