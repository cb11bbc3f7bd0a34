import { isDevMode } from '@angular/core';
import {
  IntakeError,
  ɵasFile as asFile,
  ɵisFile as isFile,
  ɵisRealBlob as isRealBlob,
  ɵtoRealBlob as toRealBlob,
} from 'ngx-image-intake/core';
import type { JobContext, JobDefinition } from '../transport/job-definition';
import type { UploadEvent } from '../transport/transport';
import { attempt } from './attempt';
import type { Host } from './host';
import { isVerdict, needsNewKey, newMemory, renewRequestKey, type UploadMemory } from './memory';
import type { Exchange } from './request';
import { delayBefore, isLineFault, isOffline, isTransient, isUnanswered, pause } from './retry';
import { assertNoGraphqlErrors, withServerMessage } from './server-message';
import { settle } from './settle';

export type Report = (event: Exclude<UploadEvent, { type: 'done' }>) => void;

/** One file on its way through one transport: its tries, and what they share. It works outside the zone. */
export class UploadJob<R> {
  /** A stand-in, such as a plugin's file, gives way to a real one on the first try. */
  file: File;
  private loaded?: number;
  private furthest = 0;
  private warned = false;

  constructor(
    blob: Blob,
    private readonly transport: JobDefinition<R>,
    private readonly host: Host,
    private memory: UploadMemory = newMemory(),
    /** Keeps the memory beyond the page. It is awaited before anything that the server would remember. */
    private readonly save?: () => Promise<void>,
  ) {
    this.file = isFile(blob) ? blob : asFile(blob, 'blob');
  }

  /** Tries until the file has arrived, the retries are spent or the signal aborts. It can be run again. */
  run(signal: AbortSignal, report: Report): Promise<R> {
    return this.host.zone.runOutsideAngular(() => this.keepTrying(signal, report));
  }

  /** Forgets how far the upload got, and lets the transport clear what it left on the server. */
  discard(): void {
    const hasLeftSomething = this.memory.state && this.transport.discard;
    void this.host.zone.runOutsideAngular(() => this.dropState());
    this.furthest = 0;
    // What the old key names on the server is being deleted, so a retry is a new upload.
    if (hasLeftSomething) this.memory = newMemory();
  }

  private async keepTrying(signal: AbortSignal, report: Report): Promise<R> {
    const { transport, memory } = this;
    const { retries = 5, retryDelay = 1000, resumable } = transport;
    const inheritedKey = memory.requestKey;
    const isResumedRetry = !!(memory.failed && memory.state && transport.ɵresumes?.(memory.state));

    for (let failures = 0, retried = !!memory.failed; ; retried = false) {
      const furthest = this.furthest;
      try {
        return await this.tryOnce(signal, report, retried);
      } catch (cause) {
        if (signal.aborted) throw signal.reason;
        const error = cause as IntakeError;
        memory.unsure ||= isUnanswered(error);
        const isWorthRetry = !!retries && (transport.shouldRetry?.(error) ?? isTransient(error));
        // The app may have cancelled from inside `shouldRetry`.
        if (signal.aborted) throw signal.reason;

        // A long upload on a bad line fails often and still arrives, so a try that gained ground starts a new count.
        if (resumable && this.furthest > furthest) failures = 0;
        const offline = isLineFault(error) && isOffline();
        if (!isWorthRetry || (!offline && ++failures > retries)) {
          // A retry that only resumed, and is refused again, would get no further by resuming once more.
          if (isResumedRetry && memory.requestKey === inheritedKey && isVerdict(error)) {
            renewRequestKey(memory);
            await settle(this.dropState(), signal);
            failures = 0;
            continue;
          }
          if (needsNewKey(memory, error)) renewRequestKey(memory);
          memory.failed = true;
          if (this.save) await settle(this.save(), signal);
          throw withServerMessage(error, transport.serverMessage);
        }
        void this.save?.();
        const delay = offline ? null : delayBefore(failures, retryDelay, error);
        report({ type: 'waiting', error, delay });
        await settle(pause(delay), signal);
      }
    }
  }

  private async tryOnce(signal: AbortSignal, report: Report, retried: boolean): Promise<R> {
    if (!isRealBlob(this.file)) this.file = await toRealBlob(this.file, signal);
    const { file, host, transport, memory, save } = this;
    const onProgress = (loaded: number | undefined): void => {
      this.loaded = loaded;
      this.furthest = Math.max(this.furthest, loaded ?? 0);
      const share = loaded === undefined ? null : file.size ? loaded / file.size : 1;
      report({ type: 'progress', progress: share, loaded: loaded ?? 0, total: file.size });
    };
    let last: Exchange<unknown> | undefined;
    const onExchange = (exchange: Exchange<unknown>): void => {
      last = exchange;
      if (exchange.redirected) this.warnOfRedirect(exchange);
    };

    if (signal.aborted) throw signal.reason;
    onProgress(transport.resumable ? this.loaded : undefined);
    if (save) {
      memory.state ??= {};
      await settle(save(), signal);
    }
    const { stallTimeout } = transport;
    const options = { file, host, memory, stallTimeout, signal, retried, save, onProgress, onExchange };
    return attempt(options, async (context) => {
      const response = await transport.send(file, context);
      if (transport.serverMessage === true) assertNoGraphqlErrors(response, last?.response.status);
      if (transport.checkAnswer) await this.check(await context.settle(response), last, context);
      return response;
    });
  }

  private async check(response: R, last: Exchange<unknown> | undefined, context: JobContext): Promise<void> {
    const { file, transport, memory } = this;
    const { status, url, headers } = last?.response ?? {};
    const answer = { file, response, status, url: url ?? undefined, headers, redirected: !!last?.redirected };
    if ((await context.settle(transport.checkAnswer?.(answer))) !== false) return;
    memory.state = this.loaded = undefined;
    const message = "The server's answer does not show that it has stored the file.";
    throw new IntakeError('upload-failed', message, {
      status,
      body: response,
      key: 'error.uploadUnconfirmed',
    });
  }

  /** Resolves when the transport has cleared up, or has failed to. */
  private async dropState(): Promise<void> {
    const { file, host, transport } = this;
    const memory = { ...this.memory };
    this.memory.state = this.loaded = undefined;
    if (!memory.state || !transport.discard) return;
    await attempt({ file, host, memory, stallTimeout: transport.stallTimeout }, async (context) =>
      transport.discard?.(file, context),
    ).catch(() => undefined);
  }

  private warnOfRedirect({ sentTo, response }: Exchange<unknown>): void {
    if (this.warned || !isDevMode()) return;
    this.warned = true;
    // A query can hold a signature.
    const [from, to] = [sentTo, response.url].map((url) => url?.split('?')[0]);
    console.warn(
      `ngx-image-intake: the upload to ${from} was redirected to ${to}. After a 301 or 302 the browser sends a ` +
        'GET without the file, and its success counts as stored. Use the final URL, or judge it in checkAnswer.',
    );
  }
}
