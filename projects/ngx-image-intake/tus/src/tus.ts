import {
  ɵcheckWhole as checkWhole,
  ɵforFile as forFile,
  ɵisKeyInUse as isKeyInUse,
  ɵloadCode as loadCode,
  ɵmakeTransport as makeTransport,
  type UploadTransport,
} from 'ngx-image-intake/upload';
import type { TusOptions, TusUpload } from './options';
import type { TusState } from './place';

const loadSender = /* @__PURE__ */ loadCode(() => import('./sender'), 'sender');

/** Sends a file in chunks to a tus server, and resumes from the server's offset. It needs `tus-js-client`. */
export function tus(options: TusOptions): UploadTransport<TusUpload> {
  checkWhole('chunkSize', options.chunkSize, 1);
  let sender: Awaited<ReturnType<typeof loadSender>> | undefined;
  const load = async (): Promise<NonNullable<typeof sender>> => (sender ??= await loadSender());
  return makeTransport<TusUpload, TusState>({
    ...options,
    ɵkind: 'tus',
    // An upload keeps the metadata that it was created with.
    ɵaddress: (file) => JSON.stringify([forFile(options.url, file), forFile(options.metadata, file) ?? {}]),
    ɵresumes: ({ address }) => !!address,
    ɵpreload: load,
    resumable: true,
    shouldRetry: (error) =>
      options.shouldRetry?.(error) ?? (sender?.mayResume(error) || isKeyInUse(options, error) || undefined),
    send: async (file, context) => (await load()).send(options, file, context),
    discard: async (file, context) => (await load()).discard(options, file, context),
  });
}
