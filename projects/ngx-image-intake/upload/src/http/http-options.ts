import type { HttpContext } from '@angular/common/http';
import type { IntakeError } from 'ngx-image-intake/core';
import { makeTransport } from '../transport/define-transport';
import type { JobContext } from '../transport/job-definition';
import { andThen, forTry, ifKnown, type WithAsync } from '../transport/per-try';
import type { PerFile, UploadOptions, UploadRequest, UploadTransport } from '../transport/transport';

/** How to reach the app's own server. Requests go through `HttpClient` and its interceptors. */
export interface ServerOptions extends UploadOptions {
  url: PerFile<string>;
  headers?: PerFile<Record<string, string>>;
  withCredentials?: boolean;
  /** For the app's interceptors. */
  context?: HttpContext;
  /** The header that carries the upload's idempotency key, such as `'Idempotency-Key'`. Default: none. */
  idempotencyHeader?: string;
}

/** The options of a transport that sends a file in one request. */
export interface HttpTransportOptions extends ServerOptions {
  /** Default: `'POST'`. */
  method?: string;
  /** How to read the server's answer. Default: `'json'`. */
  responseType?: 'json' | 'text';
}

type ServerRequest = Omit<UploadRequest, 'method'>;

/** The part of a request that the app's options decide. The app's headers win over `defaults`. */
export function serverRequest(
  { url, headers, withCredentials, context, idempotencyHeader }: WithAsync<ServerOptions>,
  file: File,
  job: JobContext,
  requestKey: string,
  defaults?: Record<string, string>,
): ServerRequest | Promise<ServerRequest> {
  const key = idempotencyHeader ? { [idempotencyHeader]: requestKey } : undefined;
  return andThen(forTry(url, file, job), (url) =>
    andThen(forTry(headers, file, job), (own) => ({
      url,
      headers: mergeHeaders(defaults, key, own),
      withCredentials,
      context,
    })),
  );
}

/** Later headers replace earlier ones, whatever their case. */
export function mergeHeaders(...sets: (Record<string, string> | undefined)[]): Record<string, string> {
  const entries = sets.flatMap((set) => Object.entries(set ?? {}));
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toLowerCase(), entry])).values());
}

/** Makes a transport that sends a file in one request. */
export function wholeFileTransport<R>(
  kind: string,
  options: WithAsync<HttpTransportOptions>,
  send: (file: File, context: JobContext) => Promise<R>,
): UploadTransport<R> {
  return makeTransport<R>({
    ...options,
    ɵkind: kind,
    ɵaddress: (file, upload) => ifKnown(options.url, file, upload) ?? '',
    shouldRetry: (error) => options.shouldRetry?.(error) ?? (isKeyInUse(options, error) || undefined),
    send,
  });
}

/** Middleware answers 409 while the first request with a key still runs. */
export function isKeyInUse(
  { idempotencyHeader }: WithAsync<ServerOptions>,
  { status }: IntakeError,
): boolean {
  return !!idempotencyHeader && status === 409;
}

/** Sends a body that holds the whole file, and gives the body of the answer. */
export async function sendWhole<R>(
  options: WithAsync<HttpTransportOptions>,
  file: File,
  context: JobContext,
  body: unknown,
  headers?: Record<string, string>,
): Promise<R> {
  const response = await andThen(
    serverRequest(options, file, context, context.requestKey(), headers),
    (base) =>
      context.request<R>({
        ...base,
        method: options.method ?? 'POST',
        responseType: options.responseType,
        body,
        onProgress: (share) => context.progress(share * file.size),
      }),
  );
  return response.body as R;
}

export function typeOf(file: Blob): string {
  return file.type || 'application/octet-stream';
}
