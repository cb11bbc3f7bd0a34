import type { ɵUploadConnection as UploadConnection } from 'ngx-image-intake/core';
import type { PictureEvent } from '../state/events';
import type { Part, Uploading } from '../state/picture';
import type { PicturesState } from '../state/state';
import { wantedWork, type Work } from '../state/wanted-work';
import { failureEvents } from './failure-events';
import type { FileProgress, PictureTools } from './picture-tools';

/** What a runner needs of its store. */
export interface RunnerHost {
  state(): PicturesState;
  dispatch(event: PictureEvent): void;
  progressed(file: File, progress: FileProgress | null): void;
  /** Resolves once the state of now would outlive a reload, or is known not to. */
  persist(): Promise<void>;
  /** Keeps the app unstable until the function that it gives is called. */
  holdStability(): () => void;
}

/** Starts and stops work, so that what runs is what the state wants. Each result goes back as an event. */
export class Runner {
  private readonly running = new Map<string, AbortController>();
  /** The way to the server that may hold a part of a file. */
  private readonly connections = new WeakMap<File, UploadConnection>();

  constructor(
    private readonly host: RunnerHost,
    private readonly tools: PictureTools,
  ) {}

  /** Call after each event. */
  follow(state: PicturesState): void {
    const wanted = wantedWork(state);
    const unwanted = [...this.running].filter(([key]) => !wanted.has(key));
    for (const [key] of unwanted) this.running.delete(key);
    for (const [key, work] of wanted) if (!this.running.has(key)) this.start(key, work);
    // Last, since the app's code hears of an abort, and may dispatch.
    for (const [, controller] of unwanted) controller.abort();
    for (const notice of state.notices) {
      if (notice.type !== 'abandoned' || notice.part.answer) continue;
      this.connections.get(notice.part.file)?.discard(notice.part.file, notice.part.checkpoint);
    }
  }

  /** The app is not stable while a picture is rendered, but is while it waits for the user or a server. */
  private start(key: string, work: Work): void {
    const controller = new AbortController();
    this.running.set(key, controller);
    const becomeStable = this.host.holdStability();
    // In a later turn, so that no work dispatches within the event that started it.
    void Promise.resolve().then(() => {
      const ended = this.run(work, controller.signal);
      if (work.kind === 'prepare') void ended.finally(becomeStable);
      else becomeStable();
    });
    controller.signal.addEventListener('abort', becomeStable);
  }

  private async run(work: Work, signal: AbortSignal): Promise<void> {
    const { host, tools } = this;
    try {
      signal.throwIfAborted();
      switch (work.kind) {
        case 'prepare': {
          const { ticket } = work.picture;
          const show = (roughCopy: Blob): void => host.dispatch({ type: 'roughCopyMade', ticket, roughCopy });
          const outcome = await tools.prepare(work.picture, { signal, state: () => host.state(), show });
          return host.dispatch({ type: 'prepared', ticket, outcome });
        }
        case 'transform': {
          const outcome = await tools.transform(work.picture, signal);
          return host.dispatch({ type: 'prepared', ticket: work.picture.ticket, outcome });
        }
        case 'edit': {
          const edit = await tools.edit(work.picture, signal);
          return host.dispatch({ type: 'editorClosed', ticket: work.picture.ticket, edit });
        }
        case 'confirmRemoval': {
          const allowed = await tools.confirmRemoval(work.picture);
          return host.dispatch({ type: 'removalAnswered', id: work.picture.id, allowed });
        }
        case 'upload':
          return await this.upload(work.picture, await tools.connect(), signal);
      }
    } catch (cause) {
      if (!signal.aborted) failureEvents(work, cause).forEach(host.dispatch);
    }
  }

  /** Every part gets its chance, so that a retry sends only those that failed. */
  private async upload(
    { parts, ticket }: Uploading,
    connection: UploadConnection,
    signal: AbortSignal,
  ): Promise<void> {
    signal.throwIfAborted();
    const send = async (part: Part): Promise<void> => {
      const { file, checkpoint } = part;
      this.connections.set(file, connection);
      const response = await connection
        .send(file, {
          signal,
          checkpoint,
          report: (status, share) => signal.aborted || this.host.progressed(file, { status, share }),
          save: async (checkpoint) => {
            if (signal.aborted) return;
            this.host.dispatch({ type: 'checkpointReached', ticket, file, checkpoint });
            await this.host.persist();
          },
        })
        .finally(() => this.host.progressed(file, null));
      this.host.dispatch({ type: 'partSent', ticket, file, response });
    };
    const results = await Promise.allSettled(parts.filter((part) => !part.answer).map(send));
    const failed = results.find((result) => result.status === 'rejected');
    if (failed) throw failed.reason;
  }
}
