import { makeBlob } from '../files/files';
import { createEngine } from './engine.generated';
import type { Answer, Greeting, Job, Request } from './job';

/** One copy of the render engine. It does one job at a time. */
export interface RenderWorker {
  /** False once it has died or was stopped. */
  alive: boolean;
  /** Settles only when the engine is free again, also after an abort. */
  run(job: Job, signal: AbortSignal): Promise<Answer>;
  forget(key: number): void;
  stop(): void;
}

type Port = Worker | MessagePort;

function transferablesOf({ source }: Job): Transferable[] {
  if ('tiles' in source) return source.tiles.map(({ data }) => data.buffer);
  return 'close' in source ? [source] : [];
}

function connect(port: Port, release: () => void): RenderWorker {
  let settle: ((answer: Answer) => void) | undefined;
  const post = (request: Request, transfer: Transferable[] = []): void => port.postMessage(request, transfer);
  const abort = (): void => post({ abort: true });
  const died: Answer = { failure: 'other', detail: 'the worker stopped' };
  const engine: RenderWorker = {
    alive: true,
    run: (job, signal) =>
      new Promise<Answer>((resolve) => {
        if (!engine.alive) return resolve(died);
        settle = resolve;
        post({ job }, transferablesOf(job));
        if (signal.aborted) abort();
        signal.addEventListener('abort', abort);
      }).finally(() => signal.removeEventListener('abort', abort)),
    forget: (key) => post({ forget: key }),
    stop: () => {
      engine.alive = false;
      release();
      settle?.(died);
    },
  };
  port.onmessage = ({ data }: MessageEvent<Answer>) => settle?.(data);
  port.addEventListener('messageerror', engine.stop);
  return engine;
}

/** Gives null where no worker can start. A CSP says so only through a late `error` event. */
export function startWorker(workerUrl?: string): Promise<RenderWorker | null> {
  let ownUrl = '';
  return new Promise<RenderWorker | null>((resolve) => {
    if (!workerUrl) {
      ownUrl = URL.createObjectURL(makeBlob([`(${createEngine})(self)`], { type: 'text/javascript' }));
    }
    const worker = new Worker(workerUrl || ownUrl);
    let engine: RenderWorker | undefined;
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      engine?.stop();
      resolve(null);
    };
    worker.onmessage = ({ data: { lock } }: MessageEvent<Greeting>) => {
      resolve((engine = connect(worker, () => worker.terminate())));
      // A worker that the system ends sends no event, but its lock comes free.
      if (lock) navigator.locks.request(lock, engine.stop).catch(() => null);
    };
  })
    .catch(() => null)
    .finally(() => ownUrl && URL.revokeObjectURL(ownUrl));
}

/** The same engine on the page's own thread. */
export function startOnPage(): Promise<RenderWorker> {
  const { port1, port2 } = new MessageChannel();
  createEngine(port2);
  return new Promise((resolve) => (port1.onmessage = () => resolve(connect(port1, () => port1.close()))));
}
