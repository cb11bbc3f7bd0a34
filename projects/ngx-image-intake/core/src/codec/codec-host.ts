import type { ImageFormat } from '../inspect/image-info';
import { type Codec, type CodecRequest, codecError } from './codec';
import { type CodecReply, failureOf, loadOnPage, startWorker } from './start-codec';

interface Call {
  request: CodecRequest;
  /** How long the codec may take, in milliseconds. */
  limit: number;
  /** Takes nothing where no worker starts. */
  resolve(answer?: { result: unknown }): void;
  reject(reason: unknown): void;
}

/** One copy of a codec, which answers one request at a time. */
export class CodecHost {
  private running?: ReturnType<typeof startWorker>;
  private isReady = false;
  private call?: Call;
  private watchdog?: ReturnType<typeof setTimeout>;
  private onPage?: ReturnType<typeof loadOnPage>;

  /** Where no worker starts, the codec runs on the page if it `mayBlock`, and fails if not. */
  constructor(
    private readonly format: ImageFormat,
    private readonly codec: Codec,
    private readonly mayBlock: boolean,
  ) {
    try {
      this.running = startWorker(codec);
    } catch {
      return;
    }
    const { worker } = this.running;
    worker.onmessage = ({ data }: MessageEvent<CodecReply>) => this.receive(data);
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      if (this.isReady) this.giveUp('stopped its decoder, perhaps for lack of memory');
      else this.stop();
    };
  }

  /** Damaged data can send a codec into an endless loop. It gets 30 seconds, and two more a megapixel. */
  async ask<Result>(request: CodecRequest, pixels: number, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    const answer = await new Promise<{ result: unknown } | undefined>((resolve, reject) => {
      if (!this.running) return resolve(undefined);
      this.call = { request, limit: 30_000 + pixels / 500, resolve, reject };
      if (this.isReady) this.send();
    }).finally(() => clearTimeout(this.watchdog));
    if (answer) return answer.result as Result;

    signal.throwIfAborted();
    if (!this.mayBlock) throw codecError('render-failed', this.format, 'found no worker');
    const decode = await (this.onPage ??= loadOnPage(this.format, this.codec));
    // Lets the page draw between two tiles.
    await new Promise((resolve) => setTimeout(resolve));
    return (await decode(request)) as Result;
  }

  /** Ends the worker. That is the only way to end a call, and to free a codec's memory. */
  stop(): void {
    this.running?.stop();
    this.running = undefined;
    this.call?.resolve();
  }

  private send(): void {
    if (!this.call) return;
    this.watchdog = setTimeout(() => this.giveUp('took too long to decode'), this.call.limit);
    this.running?.worker.postMessage(this.call.request);
  }

  private receive(reply: CodecReply): void {
    if (reply === true) {
      this.isReady = true;
      this.send();
    } else if (reply === false) this.stop();
    else if ('result' in reply) this.call?.resolve(reply);
    else this.call?.reject(failureOf(this.format, reply));
  }

  private giveUp(problem: string): void {
    this.call?.reject(codecError('render-failed', this.format, problem));
  }
}
