import {
  ɵcheckWhole as checkWhole,
  ɵifKnown as ifKnown,
  ɵisKeyInUse as isKeyInUse,
  ɵloadCode as loadCode,
  ɵmakeTransport as makeTransport,
  type UploadTransport,
  type WithAsync,
} from 'ngx-image-intake/upload';
import type { TusCompleteOptions, TusOptions, TusUpload } from './options';
import type { TusState } from './place';

const loadSender = /* @__PURE__ */ loadCode(() => import('./sender'), 'sender');

/** Sends a file in chunks to a tus server, and resumes from the server's offset. It needs `tus-js-client`. */
export function tus<R>(options: TusCompleteOptions<R>): UploadTransport<R>;
export function tus(options: WithAsync<TusOptions>): UploadTransport<TusUpload>;
export function tus(options: WithAsync<TusOptions> & Partial<TusCompleteOptions<unknown>>): UploadTransport {
  checkWhole('chunkSize', options.chunkSize, 1);
  let sender: Awaited<ReturnType<typeof loadSender>> | undefined;
  const load = async (): Promise<NonNullable<typeof sender>> => (sender ??= await loadSender());
  return makeTransport<unknown, TusState>({
    ...options,
    ɵkind: 'tus',
    // An upload keeps the metadata that it was created with.
    ɵaddress: (file, upload) =>
      JSON.stringify([ifKnown(options.url, file, upload), ifKnown(options.metadata, file, upload) ?? {}]),
    ɵresumes: ({ address }) => !!address,
    ɵpreload: load,
    resumable: true,
    shouldRetry: (error) =>
      options.shouldRetry?.(error) ?? (sender?.mayResume(error) || isKeyInUse(options, error) || undefined),
    send: async (file, context) => {
      const upload = await (await load()).send(options, file, context);
      const { idempotencyKey, signal } = context;
      return options.complete
        ? context.settle(options.complete({ ...upload, file, idempotencyKey, signal }))
        : upload;
    },
    discard: async (file, context) => (await load()).discard(options, file, context),
  });
}
