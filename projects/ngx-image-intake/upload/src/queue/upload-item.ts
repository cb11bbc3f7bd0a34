import { signal, untracked, type Signal } from '@angular/core';
import type { IntakeError, UploadStatus } from 'ngx-image-intake/core';
import { toUploadError } from '../sending/failure';
import type { UploadJob } from '../sending/upload-job';

/** One file in a queue. A method that does not fit the present status does nothing. */
export interface UploadItem<R = unknown> {
  readonly file: File;
  readonly status: Signal<UploadStatus>;
  /** From 0 to 1, or null while the connection reports no progress. */
  readonly progress: Signal<number | null>;
  /** The server's answer, once the status is `done`. */
  readonly response: Signal<R | undefined>;
  /** Why the last try failed, while the status is `failed` or `waiting`. */
  readonly error: Signal<IntakeError | undefined>;
  /** Holds the upload. One that is sending can pause only if its transport is resumable. */
  pause(): void;
  /** Queues a paused upload again. */
  resume(): void;
  /** Stops the upload, and clears what it left on the server. */
  cancel(): void;
  /** Queues a failed or cancelled upload again. */
  retry(): void;
  /** Cancels the upload and takes it out of its queue. */
  remove(): void;
}

/** What an item needs of its queue. */
export interface ItemOwner {
  readonly resumable: boolean;
  /** The item wants a turn. */
  enqueue(): void;
  /** The item has been removed. */
  forget(): void;
}

export class Item<R> implements UploadItem<R> {
  readonly file: File;
  readonly status = signal<UploadStatus>('queued');
  readonly progress = signal<number | null>(0);
  readonly response = signal<R | undefined>(undefined);
  readonly error = signal<IntakeError | undefined>(undefined);
  private running?: AbortController;
  private removed = false;

  constructor(
    private readonly job: UploadJob<R>,
    private readonly owner: ItemOwner,
  ) {
    this.file = job.file;
  }

  /** Takes its turn, and resolves when the turn is over for whatever reason. */
  async run(): Promise<void> {
    const { signal } = (this.running = new AbortController());
    try {
      const response = await this.job.run(signal, (event) => {
        if (event.type === 'waiting') return this.enter('waiting', event.error);
        this.progress.set(event.progress);
        this.enter('uploading');
      });
      if (signal.aborted) return;
      this.response.set(response);
      this.progress.set(1);
      this.enter('done');
    } catch (error) {
      if (!signal.aborted) this.rest('failed', toUploadError(error));
    }
  }

  pause(): void {
    if (this.is('queued', 'waiting') || (this.is('uploading') && this.owner.resumable)) this.rest('paused');
  }

  resume(): void {
    if (this.is('paused')) this.requeue();
  }

  cancel(): void {
    if (this.is('done', 'cancelled')) return;
    this.rest('cancelled');
    this.progress.set(0);
    untracked(() => this.job.discard());
  }

  retry(): void {
    if (this.is('failed', 'cancelled') && !this.removed) this.requeue();
  }

  remove(): void {
    this.removed = true;
    this.cancel();
    this.owner.forget();
  }

  /** Untracked, so that an effect which calls a method does not come to depend on the status. */
  is(...statuses: UploadStatus[]): boolean {
    return statuses.includes(untracked(this.status));
  }

  private requeue(): void {
    this.enter('queued');
    this.owner.enqueue();
  }

  private rest(status: UploadStatus, error?: IntakeError): void {
    this.running?.abort();
    this.progress.update((progress) => (this.owner.resumable && progress) || 0);
    this.enter(status, error);
  }

  private enter(status: UploadStatus, error?: IntakeError): void {
    this.error.set(error);
    this.status.set(status);
  }
}
