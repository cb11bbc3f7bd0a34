import type { PerFile, ServerOptions } from 'ngx-image-intake/upload';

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
