import type { IntakeError } from '../errors/intake-error';

/** `waiting` is between two tries, or offline. `done`, `failed` and `cancelled` are at rest. */
export type UploadStatus = 'queued' | 'uploading' | 'waiting' | 'paused' | 'done' | 'failed' | 'cancelled';

/** What the image field needs of one file's upload. The four readers are signals. */
export interface UploadHandle<R = unknown> {
  readonly status: () => UploadStatus;
  /** From 0 to 1, or null where the connection reports no progress. */
  readonly progress: () => number | null;
  readonly response: () => R | undefined;
  readonly error: () => IntakeError | undefined;
  cancel(): void;
  /** Queues a failed or cancelled upload again. */
  retry(): void;
  /** Cancels the upload and takes it out of its queue. */
  remove(): void;
}

/**
 * What the image field needs of a transport from `/upload`. The queue comes with the transport,
 * so an app that makes no transport bundles no upload code.
 */
export interface Uploader<R = unknown> {
  /** Private: opens a queue that lives as long as the given Angular `Injector`. */
  ɵopenQueue(injector: unknown): { add(file: File): UploadHandle<R> };
}
