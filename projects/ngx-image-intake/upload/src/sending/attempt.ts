import type { HttpResponse } from '@angular/common/http';
import { IntakeError } from 'ngx-image-intake/core';
import { formValueToFormData } from '../form-value/form-data';
import type { JobContext } from '../transport/job-definition';
import type { UploadRequest } from '../transport/transport';
import { diagnose, isFailedReply } from './failure';
import type { Host } from './host';
import { renewRequestKey, type UploadMemory } from './memory';
import { followRequest, sendRequest, type Exchange } from './request';
import { assertNoGraphqlErrors } from './server-message';
import { settle } from './settle';
import { Watchdog } from './watchdog';

/** What one try is made of. */
export interface AttemptOptions {
  file: File;
  host: Host;
  memory: UploadMemory;
  stallTimeout?: number;
  signal?: AbortSignal;
  retried?: boolean;
  save?(): Promise<void>;
  onProgress?(loaded: number): void;
  /** Called for each request that succeeded. */
  onExchange?(exchange: Exchange<unknown>): void;
}

/** Runs one try under a watchdog. Whatever the try started ends with it. */
export async function attempt<T>(
  options: AttemptOptions,
  work: (context: JobContext) => Promise<T>,
): Promise<T> {
  const outer = options.signal;
  if (outer?.aborted) throw outer.reason;
  const controller = new AbortController();
  const abort = (): void => controller.abort(outer?.reason);
  outer?.addEventListener('abort', abort);
  const watchdog = new Watchdog(options.stallTimeout ?? 30_000, () =>
    controller.abort(
      new IntakeError('upload-stalled', 'The upload stopped making progress.', {
        key: 'error.uploadStalled',
      }),
    ),
  );
  try {
    const context = contextFor(options, watchdog, controller.signal);
    // A transport may also throw before it has returned a promise.
    return await context.settle(new Promise<T>((resolve) => resolve(work(context))));
  } finally {
    watchdog.stop();
    outer?.removeEventListener('abort', abort);
    controller.abort();
  }
}

function contextFor(options: AttemptOptions, watchdog: Watchdog, signal: AbortSignal): JobContext {
  const { file, host, memory, save } = options;
  const addresses = new WeakMap<object, string | undefined>();
  const noted = <T>(exchange: Exchange<T>): HttpResponse<T> => {
    addresses.set(exchange.response, exchange.sentTo);
    options.onExchange?.(exchange);
    return exchange.response;
  };
  const progress = (loaded?: number): void => {
    if (signal.aborted) return;
    watchdog.feed();
    if (loaded === undefined || Number.isNaN(loaded)) return;
    options.onProgress?.(Math.round(Math.min(Math.max(loaded, 0), file.size)));
  };
  return {
    signal,
    state: (memory.state ??= {}),
    idempotencyKey: memory.idempotencyKey,
    retried: !!options.retried,
    restored: !!memory.restored,
    requestKey: () => memory.requestKey ?? memory.idempotencyKey,
    renewRequestKey: () => renewRequestKey(memory),
    save: async () => save?.(),
    sentTo: (response) => addresses.get(response),
    formData: formValueToFormData,
    settle: async (value) => {
      try {
        const result = await settle(value, signal);
        if (isFailedReply(result)) throw result;
        return result;
      } catch (cause) {
        throw signal.aborted ? signal.reason : await settle(diagnose(cause, file), signal);
      }
    },
    request: async <T>(request: UploadRequest): Promise<HttpResponse<T>> => {
      if (save) await settle(save(), signal);
      const response = noted(await sendRequest<T>(withRequestKey(request, memory), host, watchdog, signal));
      if (isGraphqlUpload(request.body)) assertNoGraphqlErrors(response.body, response.status);
      return response;
    },
    follow: async (send) => {
      const onProgress = (share: number): void => progress(share * file.size);
      return noted(await followRequest({ file, send, onProgress }, host, watchdog, signal));
    },
    progress,
  };
}

/** These two fields make a form a GraphQL multipart request, whichever transport wrote it. */
function isGraphqlUpload(body: unknown): boolean {
  return body instanceof FormData && body.has('operations') && body.has('map');
}

/** An app's own transport knows only the idempotency key. A signed header must stay as it was signed. */
function withRequestKey(request: UploadRequest, { idempotencyKey, requestKey }: UploadMemory): UploadRequest {
  if (!requestKey || request.presigned) return request;
  const headers = Object.entries(request.headers ?? {}).map(([name, value]) => [
    name,
    /idempoten/i.test(name) ? value.replace(idempotencyKey, requestKey) : value,
  ]);
  return { ...request, headers: Object.fromEntries(headers) };
}
