import { asIntakeError, type IntakeError } from '../errors/intake-error';
import type { UploadConnection } from '../uploading/uploader';
import { settledPictures } from './derive';
import { nextState } from './next-state';
import { isLocal, settledOf, type Part, type Uploading } from './picture';
import { Runner, type PictureTools } from './runner';
import type { PictureEvent } from './state';
import { wantedWork, type Work } from './wanted-work';

/** Starts and stops work so that what runs is what the state wants. */
export class WorkRunner extends Runner {
  private readonly running = new Map<string, AbortController>();
  /** The files of which a server may hold a part, with the way to that server. */
  private readonly begun = new Map<File, { part: Part; connection: UploadConnection }>();
  /** The app's coming word on each removal, by the picture's id. */
  private readonly removalAnswers = new Map<number, Promise<boolean>>();

  override dispatch(event: PictureEvent): void {
    this.state = nextState(this.state, event);
    const { notices } = this.state;
    this.stopUnwanted();
    this.host.changed(notices);
    this.startWanted();
  }

  /** Leaves what servers hold of unfinished uploads where it is, for a draft to go on from. */
  keepUploads(): void {
    this.begun.clear();
  }

  /** Takes over the answers that another runner waits for, and gives the ids that their pictures have here. */
  inheritRemovals(earlier: WorkRunner): number[] {
    return settledPictures(earlier.state).flatMap(({ id, value }) => {
      const answer = earlier.removalAnswers.get(id);
      const own = settledPictures(this.state).find((picture) => picture.value === value);
      if (!answer || !own) return [];
      this.removalAnswers.set(own.id, answer);
      return own.id;
    });
  }

  private stopUnwanted(): void {
    const wanted = wantedWork(this.state);
    for (const [key, controller] of this.running) {
      if (wanted.has(key)) continue;
      this.running.delete(key);
      controller.abort();
    }
    if (!this.begun.size) return;
    const parts = this.state.pictures.map(settledOf).flatMap((one) => (isLocal(one) ? one.parts : []));
    const resumable = new Set(parts.filter((part) => part.checkpoint).map((part) => part.file));
    for (const [file, { part, connection }] of this.begun) {
      if (resumable.has(file)) continue;
      this.begun.delete(file);
      if (part.checkpoint) connection.discard(file, part.checkpoint);
    }
  }

  private startWanted(): void {
    const { tools } = this;
    if (!tools) return;
    for (const [key, work] of wantedWork(this.state)) {
      if (this.running.has(key)) continue;
      const controller = new AbortController();
      this.running.set(key, controller);
      // In a later turn, so that no work dispatches while this loop runs.
      void Promise.resolve().then(() => this.run(work, tools, controller.signal));
    }
  }

  private async run(work: Work, tools: PictureTools, signal: AbortSignal): Promise<void> {
    try {
      signal.throwIfAborted();
      switch (work.kind) {
        case 'prepare': {
          const { ticket } = work.picture;
          const show = (glimpse: Blob): void => this.dispatch({ type: 'glimpsed', ticket, glimpse });
          const outcome = await tools.prepare(work.picture, { signal, state: () => this.state, show });
          return this.dispatch({ type: 'prepared', ticket, outcome });
        }
        case 'edit': {
          const edit = await tools.edit(work.picture, signal);
          // An editor that closed with its field was not cancelled.
          return signal.aborted
            ? undefined
            : this.dispatch({ type: 'editorClosed', ticket: work.picture.ticket, edit });
        }
        case 'confirmRemoval': {
          const { id } = work.picture;
          const answer = this.removalAnswers.get(id) ?? tools.confirmRemoval(work.picture);
          this.removalAnswers.set(id, answer);
          const allowed = await answer.finally(() => this.removalAnswers.delete(id));
          return this.dispatch({ type: 'removalAnswered', id, allowed });
        }
        case 'upload':
          return await this.upload(work.picture, await tools.connect(), signal);
      }
    } catch (cause) {
      if (!signal.aborted) this.fail(work, cause);
    }
  }

  private fail(work: Work, cause: unknown): void {
    const failure = (code: IntakeError['code'], message: string, key: string): IntakeError =>
      asIntakeError(cause, code, message, key);
    if (work.kind === 'upload') {
      const error = failure('upload-failed', 'The upload failed.', 'error.uploadFailed');
      this.dispatch({ type: 'uploadFailed', ticket: work.picture.ticket, error });
    } else if (work.kind === 'confirmRemoval') {
      this.dispatch({ type: 'removalAnswered', id: work.picture.id, allowed: false });
      const error = failure('fetch-failed', 'The picture could not be removed.', 'error.notRemoved');
      this.dispatch({ type: 'pickRefused', refusals: [{ error, violations: [] }] });
    } else {
      const error = failure('render-failed', 'The picture could not be prepared.', 'error.notPrepared');
      this.dispatch({ type: 'prepared', ticket: work.picture.ticket, outcome: { kind: 'stalled', error } });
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
      if (checkpoint) this.begun.set(file, { part, connection });
      const response = await connection
        .send(file, {
          signal,
          checkpoint,
          report: (status, share) => signal.aborted || this.host.progressed(file, { status, share }),
          save: async (checkpoint) => {
            if (signal.aborted) return;
            this.begun.set(file, { part: { ...part, checkpoint }, connection });
            this.dispatch({ type: 'checkpointReached', ticket, file, checkpoint });
            await this.host.persist();
          },
        })
        .finally(() => this.host.progressed(file, null));
      this.begun.delete(file);
      this.dispatch({ type: 'partSent', ticket, file, response });
    };
    const results = await Promise.allSettled(parts.filter((part) => !part.answer).map(send));
    const failed = results.find((result) => result.status === 'rejected');
    if (failed) throw failed.reason;
  }
}
