/** `waiting` is between two tries, or offline. `done`, `failed` and `cancelled` are at rest. */
export type UploadStatus = 'queued' | 'uploading' | 'waiting' | 'paused' | 'done' | 'failed' | 'cancelled';

/** How far an upload has got, as plain JSON. Drafts store it, so every later release must read it. */
export type UploadCheckpoint = object;

/** One run of an upload, with the transport's own retries. */
export interface UploadRun {
  /** Stops the run. What the server has stays there, until `discard`. */
  signal: AbortSignal;
  /** From an earlier run for this file, perhaps before a reload. One for another destination is ignored. */
  checkpoint?: UploadCheckpoint;
  /** Called, and awaited, before the first request and whenever the checkpoint changes. It never rejects. */
  save(checkpoint: UploadCheckpoint): Promise<void>;
  /** Progress is from 0 to 1, or null where the connection reports none. */
  report(status: 'uploading' | 'waiting', progress: number | null): void;
}

/** A transport inside an app. It sends a few files at a time, in the order of the calls. */
export interface UploadConnection<R = unknown> {
  /** Rejects with an `IntakeError`, or with the signal's reason. */
  send(file: File, run: UploadRun): Promise<R>;
  /** Clears what a cancelled upload left on the server. */
  discard(file: File, checkpoint: UploadCheckpoint): void;
}

/**
 * What the image field needs of a transport from `/upload`. The code that sends comes with the transport,
 * so an app that makes no transport bundles no upload code.
 */
export interface Uploader<R = unknown> {
  /**
   * Private: loads the code that sends, for use with the services of the given Angular `Injector`.
   * It rejects with an `IntakeError` if that code cannot be fetched, and can then be called again.
   */
  ɵconnect(injector: unknown): Promise<UploadConnection<R>>;
}
