import type { MaybeAsync, PerFile, ServerOptions, UploadTry, WithAsync } from 'ngx-image-intake/upload';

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

/** The options of a tus transport whose response is the app's own. */
export interface TusCompleteOptions<R> extends WithAsync<TusOptions> {
  /** Is called once the server has the file, and again on a retry. Its result is the response. */
  complete: (call: TusUpload & UploadTry & { file: File }) => MaybeAsync<R>;
}

/** The options, with the endpoint of one try. */
export type TusSettings = Omit<WithAsync<TusOptions>, 'url'> & { url: string };
