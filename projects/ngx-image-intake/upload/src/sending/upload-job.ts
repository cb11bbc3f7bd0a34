import { IntakeError, ɵasFile as asFile } from 'ngx-image-intake/core';
import { timer } from 'rxjs';
import type { JobContext, JobDefinition, UploadEvent } from '../transport/transport';
import { diagnose } from './failure';
import type { Host } from './host';
import { newMemory, type UploadMemory } from './memory';
import { sendRequest } from './request';
import { delayBefore, isLineFault, isOffline, isTransient, reconnection } from './retry';
import { settle } from './settle';
import { Watchdog } from './watchdog';

export type Report = (event: Exclude<UploadEvent, { type: 'done' }>) => void;

/** One file on its way through one transport: its tries, and what they share. It works outside the zone. */
export class UploadJob<R> {
  readonly file: File;
  private loaded?: number;
  private furthest = 0;

  constructor(
    blob: Blob,
    private readonly transport: JobDefinition<R>,
    private readonly host: Host,
    private memory: UploadMemory = newMemory(),
    /** Keeps the memory beyond the page. It is awaited before anything that the server would remember. */
    private readonly save?: () => Promise<void>,
  ) {
    this.file = asFile(blob, 'blob');
  }

  /** Tries until the file has arrived, the retries are spent or the signal aborts. It can be run again. */
  run(signal: AbortSignal, report: Report): Promise<R> {
    return this.host.zone.runOutsideAngular(() => this.keepTrying(signal, report));
  }

  /** Forgets how far the upload got, and lets the transport clear what it left on the server. */
  discard(): void {
    const { memory, transport } = this;
    this.loaded = undefined;
    this.furthest = 0;
    if (!memory.state || !transport.discard) return void (memory.state = undefined);
    this.host.zone.runOutsideAngular(() =>
      this.attempt(
        async (context) => transport.discard?.(this.file, context),
        memory,
        new AbortController().signal,
      ).catch(() => undefined),
    );
    // What the old key names on the server is being deleted, so a retry is a new upload.
    this.memory = newMemory();
  }

  private async keepTrying(signal: AbortSignal, report: Report): Promise<R> {
    const { file, transport } = this;
    const { retries = 5, retryDelay = 1000, resumable } = transport;
    const progress = (loaded: number | undefined): void => {
      this.loaded = loaded;
      this.furthest = Math.max(this.furthest, loaded ?? 0);
      const share = loaded === undefined ? null : file.size ? loaded / file.size : 1;
      report({ type: 'progress', progress: share, loaded: loaded ?? 0, total: file.size });
    };

    for (let failures = 0; ;) {
      const furthest = this.furthest;
      progress(resumable ? this.loaded : undefined);
      try {
        this.memory.state ??= {};
        if (this.save) await settle(this.save(), signal);
        return await this.attempt((context) => this.send(context), this.memory, signal, progress);
      } catch (cause) {
        if (signal.aborted) throw signal.reason;
        const error = cause as IntakeError;
        if (!retries || !(transport.shouldRetry?.(error) ?? isTransient(error))) throw error;
        // A long upload on a bad line fails often and still arrives, so a try that gained ground starts a new count.
        if (resumable && this.furthest > furthest) failures = 0;
        const offline = isLineFault(error) && isOffline();
        if (!offline && ++failures > retries) throw error;
        const delay = offline ? null : delayBefore(failures, retryDelay, error);
        report({ type: 'waiting', error, delay });
        await settle(delay === null ? reconnection() : timer(delay), signal);
      }
    }
  }

  private async send(context: JobContext): Promise<R> {
    try {
      return await this.transport.send(this.file, context);
    } catch (cause) {
      throw context.signal.aborted ? cause : await diagnose(cause, this.file);
    }
  }

  /** Runs one try under a watchdog. Whatever the try started ends with it. */
  private async attempt<T>(
    work: (context: JobContext) => Promise<T>,
    memory: UploadMemory,
    outer: AbortSignal,
    onProgress?: (loaded: number) => void,
  ): Promise<T> {
    if (outer.aborted) throw outer.reason;
    const controller = new AbortController();
    const { signal } = controller;
    const abort = (): void => controller.abort(outer.reason);
    outer.addEventListener('abort', abort);
    const watchdog = new Watchdog(this.transport.stallTimeout ?? 30_000, () =>
      controller.abort(new IntakeError('upload-stalled', 'The upload stopped making progress.')),
    );
    const context: JobContext = {
      signal,
      state: (memory.state ??= {}),
      idempotencyKey: memory.idempotencyKey,
      save: async () => this.save?.(),
      settle: (value) => settle(value, signal),
      request: async (request) => {
        if (this.save) await settle(this.save(), signal);
        return sendRequest(request, this.host, watchdog, signal);
      },
      progress: (loaded) => {
        if (signal.aborted) return;
        watchdog.feed();
        if (loaded === undefined || Number.isNaN(loaded)) return;
        onProgress?.(Math.round(Math.min(Math.max(loaded, 0), this.file.size)));
      },
    };
    try {
      return await settle(work(context), signal);
    } finally {
      watchdog.stop();
      outer.removeEventListener('abort', abort);
      controller.abort();
    }
  }
}
