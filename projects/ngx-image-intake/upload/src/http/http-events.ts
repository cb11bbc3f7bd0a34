import type { HttpEvent } from '@angular/common/http';
import type { Observable } from 'rxjs';
import { makeTransport } from '../transport/define-transport';
import type { UploadTry } from '../transport/per-try';
import type { UploadOptions, UploadTransport } from '../transport/transport';

export interface HttpEventsOptions<R = unknown> extends UploadOptions {
  /**
   * Makes the request for one try. Ask the client for `observe: 'events'`, and pass `reportProgress` on to it. That is
   * true except under CapacitorHttp, where it would hide the answer's status.
   */
  send: (file: File, upload: UploadTry & { reportProgress: boolean }) => Observable<HttpEvent<R>>;
}

/**
 * Sends a file through a generated client or a service of the app. The response is the body of the answer, and a
 * cancel unsubscribes. Once the file has left, the server has five minutes more than `stallTimeout` to answer.
 *
 * @example
 * httpEvents({ send: (file, { reportProgress }) => http.put(url, file, { observe: 'events', reportProgress }) });
 */
export function httpEvents<R = unknown>(options: HttpEventsOptions<R>): UploadTransport<R> {
  return makeTransport<R>({
    ...options,
    ɵkind: 'http-events',
    send: async (file, context) => {
      const { idempotencyKey, signal } = context;
      const response = await context.follow((sendable, reportProgress) =>
        options.send(sendable, { idempotencyKey, signal, reportProgress }),
      );
      return response.body as R;
    },
  });
}
