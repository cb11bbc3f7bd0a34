import { HttpErrorResponse, HttpEventType, HttpResponse } from '@angular/common/http';
import { filter, tap } from 'rxjs';
import type { UploadRequest } from '../transport/transport';
import { toUploadError } from './failure';
import type { Host } from './host';
import { presignedRequest } from './presigned-request';
import { settle } from './settle';
import type { Watchdog } from './watchdog';

/** Sends one request of a try, and keeps the try's watchdog informed. */
export async function sendRequest<T>(
  request: UploadRequest,
  { http, onXhr }: Host,
  watchdog: Watchdog,
  signal: AbortSignal,
): Promise<HttpResponse<T>> {
  const { method, url, body, headers, responseType, withCredentials, context } = request;
  const events = request.presigned
    ? presignedRequest(request)
    : http.request(method, url, {
        body,
        headers,
        responseType,
        withCredentials,
        context,
        observe: 'events',
        reportProgress: true,
      });
  // A service worker that answers a request takes its progress events away.
  const reports = (request.presigned || onXhr) && !globalThis.navigator?.serviceWorker?.controller;
  const transfer = watchdog.watch(sizeOf(body), reports);
  const response = events.pipe(
    tap((event) => {
      if (event.type === HttpEventType.DownloadProgress) watchdog.feed();
      if (event.type !== HttpEventType.UploadProgress || !event.total) return;
      transfer.report(event.loaded / event.total);
      request.onProgress?.(event.loaded / event.total);
    }),
    filter((event): event is HttpResponse<T> => event.type === HttpEventType.Response),
  );
  try {
    return await settle(response, signal);
  } catch (error) {
    if (signal.aborted) throw signal.reason;
    // HttpClient calls a success that is not JSON an error, but the server has the file.
    if (error instanceof HttpErrorResponse && error.status >= 200 && error.status < 300) {
      const text = error.error?.text;
      if (text !== undefined || error.error?.name === 'SyntaxError') {
        return new HttpResponse<T>({ ...error, url: error.url ?? undefined, body: text });
      }
    }
    throw toUploadError(error);
  } finally {
    transfer.end();
  }
}

/** Roughly how many bytes a body takes on the wire. */
function sizeOf(body: unknown): number {
  if (typeof body === 'string') return body.length;
  if (typeof body !== 'object' || !body) return 0;
  if (body instanceof Blob) return body.size;
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return body.byteLength;
  const parts: unknown[] = body instanceof FormData ? [...body.values()] : Object.values(body);
  return parts.reduce((sum: number, part) => sum + sizeOf(part), 0);
}
