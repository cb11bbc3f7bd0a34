import { IntakeError } from 'ngx-image-intake/core';
import {
  defineTransport,
  ɵcheckWhole as checkWhole,
  ɵforFile as forFile,
  ɵserverRequest as serverRequest,
  type PerFile,
  type ServerOptions,
  type UploadContext,
  type UploadTransport,
} from 'ngx-image-intake/upload';
import type { DetailedError, Upload } from 'tus-js-client';
import { fingerprint } from './fingerprint';
import { asAppsWriteIt, httpStack, isOutOfStep } from './http-stack';
import { readRecord, removeRecord, whileSending, writeRecord } from './resume-record';

/** `url` is the endpoint at which the server creates uploads. */
export interface TusOptions extends ServerOptions {
  /** The most bytes in one request. Default: 5 MiB. */
  chunkSize?: number;
  /** Sent with the file's `filename` and `filetype`, which it can replace. */
  metadata?: PerFile<Record<string, string>>;
  /** Whether localStorage keeps the address of an unfinished upload, to resume after a reload. Default: true. */
  remember?: boolean;
}

/** A finished upload. */
export interface TusUpload {
  /** Its address on the tus server. */
  url: string;
}

interface State {
  url: string;
  fingerprint: string;
  /** Whether this upload wrote the record under its fingerprint. */
  recorded: boolean;
}

/** Sends a file in chunks to a tus server, and resumes from the server's offset. It needs `tus-js-client`. */
export function tus(options: TusOptions): UploadTransport<TusUpload> {
  checkWhole('chunkSize', options.chunkSize, 1);
  return defineTransport<TusUpload, State>({
    ...options,
    resumable: true,
    shouldRetry: (error) => options.shouldRetry?.(error) ?? (isOutOfStep(error) || undefined),
    send: (file, context) => send(options, file, context),
    discard: async (file, context) => {
      checkOwner(context);
      const { url, recorded, fingerprint } = context.state;
      if (recorded && fingerprint) removeRecord(fingerprint);
      if (!url) return;
      const base = serverRequest(options, file, context.idempotencyKey, { 'Tus-Resumable': '1.0.0' });
      await context.request({ ...base, method: 'DELETE', url: asAppsWriteIt(url), responseType: 'text' });
    },
  });
}

async function send(options: TusOptions, file: File, context: UploadContext<State>): Promise<TusUpload> {
  const { state, signal, idempotencyKey } = context;
  const base = serverRequest(options, file, idempotencyKey);
  const endpoint = new URL(base.url, document.baseURI).href;
  const metadata = { filename: file.name, filetype: file.type, ...forFile(options.metadata, file) };
  const [Client] = await Promise.all([loadClient(), identify()]);

  async function identify(): Promise<void> {
    // Pages served over plain HTTP have no `crypto.subtle`.
    if (options.remember === false || !crypto.subtle) return;
    state.fingerprint ??= await fingerprint(file, endpoint, metadata, context);
  }

  function transfer(onAddress: (url: string) => void): Promise<TusUpload> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const upload = new Client(file, {
        endpoint,
        metadata,
        uploadUrl: state.url,
        chunkSize: options.chunkSize ?? 5_242_880,
        httpStack: httpStack(context, base),
        retryDelays: null,
        storeFingerprintForResuming: false,
        onUploadUrlAvailable: () => onAddress((state.url = upload.url as string)),
        // On fetch the first report is a 0 that nothing follows until a chunk is through.
        onProgress: (loaded) => context.progress(loaded || undefined),
        onSuccess: () => resolve({ url: upload.url as string }),
        onError: (error) => reject((error as DetailedError).causingError ?? protocolError(error)),
      });
      signal.addEventListener('abort', () => {
        void upload.abort();
        reject(signal.reason);
      });
      upload.start();
    });
  }

  const name = state.fingerprint;
  if (!name) return transfer(() => undefined);
  return whileSending(name, async (alone) => {
    checkOwner(context);
    const record = (url: string): void => {
      if (alone || state.recorded) state.recorded = writeRecord(name, url, idempotencyKey);
    };
    const left = alone && !state.url && !signal.aborted && readRecord(name);
    if (left) record((state.url = left.url));
    const result = await transfer(record);
    if (state.recorded) removeRecord(name);
    return result;
  });
}

/** While this upload rested, another of the same content may have taken over its address. It is then theirs. */
function checkOwner({ state, idempotencyKey }: UploadContext<State>): void {
  if (!state.recorded || !state.fingerprint || readRecord(state.fingerprint)?.owner === idempotencyKey)
    return;
  state.recorded = false;
  state.url = undefined;
}

async function loadClient(): Promise<typeof Upload> {
  try {
    return (await import('tus-js-client')).Upload;
  } catch (cause) {
    throw new IntakeError('upload-network', 'The code that uploads could not be loaded.', { cause });
  }
}

function protocolError(cause: Error): IntakeError {
  const message =
    'The server did not answer as a tus server does, or its CORS rules hide Location, Upload-Offset or Upload-Length.';
  return new IntakeError('upload-failed', message, { cause });
}
