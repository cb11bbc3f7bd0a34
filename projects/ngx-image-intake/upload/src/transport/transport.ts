import type { HttpContext, HttpHeaders, HttpResponse } from '@angular/common/http';
import type { IntakeError, ɵUploadConnection as UploadConnection } from 'ngx-image-intake/core';
import type { MaybeAsync } from '../sending/settle';

/** One value for all files, or a function that gives it for each file on each try. */
export type PerFile<T> = T | ((file: File) => T);

/** What a transport takes for a success. Status, URL and headers are those of its last request, if it made one. */
export interface UploadAnswer {
  file: File;
  /** What the upload would end with. */
  response: unknown;
  status?: number;
  /** Where the answer came from, after any redirects. */
  url?: string;
  headers?: HttpHeaders;
  redirected: boolean;
}

/** How hard to try, and what counts as stored. Every transport takes these. */
export interface UploadOptions {
  /** How many files a queue sends at once. Default: 3. */
  concurrency?: number;
  /** How many more tries follow a failure that may pass. Default: 5. */
  retries?: number;
  /** The wait before the first retry, in milliseconds. It doubles each time, up to 30 s. Default: 1000. */
  retryDelay?: number;
  /** How long a try may show no sign of life, in milliseconds, or `Infinity`. Default: 30,000. */
  stallTimeout?: number;
  /** Says whether a failure is worth another try. `undefined` leaves it to the default. */
  shouldRetry?: (error: IntakeError) => boolean | undefined;
  /** Judges a success before the upload counts as done. `false` or a failure makes the upload fail. */
  checkAnswer?: (answer: UploadAnswer) => MaybeAsync<boolean | void>;
  /**
   * Makes the server's own words the message of a failure, which the tile shows as text. `true` reads RFC 9457
   * problem details, GraphQL's `errors` (which then fail a 200 too), `message`, `error`, lists of messages by field,
   * and plain text. A function reads any other body. Without words, the library's message stays. Default: false.
   */
  serverMessage?: boolean | ((body: unknown, status: number) => string | null | undefined);
  /**
   * Names the place that files go to, where no `url` tells it: an album's id, say. An unfinished upload
   * is continued only by a transport of the same kind, URL and destination.
   */
  destination?: PerFile<string>;
}

/** One HTTP request of a transport. */
export interface UploadRequest {
  method: string;
  url: string;
  body?: unknown;
  headers?: Record<string, string>;
  /** Default: `'json'`, and `'text'` for a presigned request. */
  responseType?: 'json' | 'text';
  withCredentials?: boolean;
  /** For the app's interceptors. */
  context?: HttpContext;
  /** Bypasses `HttpClient` and its interceptors. The body is then a Blob, a FormData or a string. */
  presigned?: boolean;
  /** Called with the share of the body that has left, from 0 to 1. Never called on fetch. */
  onProgress?: (share: number) => void;
}

/** What a transport works with during one try at one file. */
export interface UploadContext<S = object> {
  /** Aborts when the try is cancelled, paused, stalled or over. */
  readonly signal: AbortSignal;
  /** Random for each upload, and the same on each of its tries. */
  readonly idempotencyKey: string;
  /** Starts empty and is kept from try to try, until the upload is cancelled. */
  readonly state: Partial<S>;
  /** Reports how many of the file's bytes have left. Without a figure it is only a sign of life. */
  progress(loaded?: number): void;
  /** Sends a request that ends with the try. Any status but 2xx rejects with an `IntakeError`. */
  request<T = unknown>(request: UploadRequest): Promise<HttpResponse<T>>;
}

/** What `defineTransport` takes. `R` is the response and `S` the state kept between tries. */
export interface TransportDefinition<R = unknown, S = object> extends UploadOptions {
  /** Makes one try. Waiting, retrying and timing out are done around it. */
  send(file: File, context: UploadContext<S>): Promise<R>;
  /** Whether a try continues where the last one stopped. Only then can a running upload pause. */
  resumable?: boolean;
  /** Clears what a cancelled upload left on the server. Its failure is ignored. */
  discard?(file: File, context: UploadContext<S>): Promise<unknown>;
}

/** A way to a server, for `UploadService` and for the image field's `[transport]`. */
export interface UploadTransport<R = unknown> {
  /** Whether a running upload can pause. */
  readonly resumable: boolean;
  /** Private. */
  readonly ɵdefinition: TransportDefinition<R>;
  /** Private. */
  ɵconnect(injector: unknown): Promise<UploadConnection<R>>;
}

/** What `UploadService.upload` emits. `done` is the last event. */
export type UploadEvent<R = unknown> =
  | {
      type: 'progress';
      /** From 0 to 1, or null while the connection reports no progress. */
      progress: number | null;
      /** The file's bytes that are known to have left. */
      loaded: number;
      total: number;
    }
  | {
      type: 'waiting';
      /** Why the last try failed. */
      error: IntakeError;
      /** Milliseconds until the next try, or null while offline. */
      delay: number | null;
    }
  | { type: 'done'; response: R };
