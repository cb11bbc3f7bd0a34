import { untracked, type Injector } from '@angular/core';
import type {
  ɵUploadCheckpoint as UploadCheckpoint,
  ɵUploadConnection as UploadConnection,
  ɵUploadRun as UploadRun,
} from 'ngx-image-intake/core';
import type { JobDefinition } from '../transport/job-definition';
import { ownMemory, placeOf, readCheckpoint, writeCheckpoint } from './checkpoint';
import { toUploadError } from './failure';
import { findHost, type Host } from './host';
import { newMemory } from './memory';
import { isOffline } from './retry';
import { Slots } from './slots';
import { UploadJob } from './upload-job';

/** A transport as the picture store uses it. */
export function connect<R>(transport: JobDefinition<R>, injector: Injector): UploadConnection<R> {
  // A browser may remember a failed import for the life of the page.
  if (!isOffline()) transport.ɵpreload?.().catch(() => undefined);
  return new Connection(transport, findHost(injector));
}

class Connection<R> implements UploadConnection<R> {
  private readonly slots: Slots;

  constructor(
    private readonly transport: JobDefinition<R>,
    private readonly host: Host,
  ) {
    this.slots = new Slots(transport.concurrency ?? 3);
  }

  send(file: File, run: UploadRun): Promise<R> {
    return this.detached(async () => {
      const release = await this.slots.take(run.signal);
      try {
        return await this.start(file, run);
      } catch (error) {
        throw run.signal.aborted ? run.signal.reason : toUploadError(error);
      } finally {
        release();
      }
    });
  }

  discard(file: File, checkpoint: UploadCheckpoint): void {
    const { transport, host } = this;
    void this.detached(async () => {
      const memory =
        ownMemory(transport, checkpoint) ??
        readCheckpoint(transport, file, checkpoint, new AbortController().signal);
      if (memory) new UploadJob(file, transport, host, memory).discard();
    }).catch(() => undefined);
  }

  private start(file: File, run: UploadRun): Promise<R> {
    const { transport, host } = this;
    const { signal } = run;
    signal.throwIfAborted();
    const memory = (run.checkpoint && readCheckpoint(transport, file, run.checkpoint, signal)) ?? newMemory();
    const place = placeOf(transport, file, { idempotencyKey: memory.idempotencyKey, signal });

    let saved = '';
    let saving = Promise.resolve();
    const save = (): Promise<void> => {
      const checkpoint = writeCheckpoint(transport, file, place, memory);
      const text = JSON.stringify(checkpoint);
      if (text !== saved && !run.signal.aborted) [saved, saving] = [text, run.save(checkpoint)];
      return saving;
    };

    let progress: number | null = null;
    return new UploadJob(file, transport, host, memory, save).run(run.signal, (event) => {
      if (event.type === 'progress') progress = event.progress;
      run.report(event.type === 'progress' ? 'uploading' : 'waiting', progress);
    });
  }

  /** Outside the zone, and outside whatever effect made the call. */
  private detached<T>(work: () => T): T {
    return untracked(() => this.host.zone.runOutsideAngular(work));
  }
}
