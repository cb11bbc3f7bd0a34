import { makeBlob } from '../files/files';
import { createEngine } from './engine.generated';
import type { Answer, Greeting, Job, Request } from './job';

/** One copy of the render engine. It does one job at a time. */
export interface Lane {
  /** False once it has died or was stopped. */
  alive: boolean;
  /** Settles only when the engine is free again, also after an abort. */
  run(job: Job, signal: AbortSignal): Promise<Answer>;
  forget(key: number): void;
  stop(): void;
}

type Port = Worker | MessagePort;

function laneOn(port: Port, release: () => void): Lane {
  let settle: ((answer: Answer) => void) | undefined;
  const post = (request: Request, transfer: Transferable[] = []): void => port.postMessage(request, transfer);
  const abort = (): void => post({ abort: true });
  const died: Answer = { failure: 'other', detail: 'the worker stopped' };
  const lane: Lane = {
    alive: true,
    run: (job, signal) =>
      new Promise<Answer>((resolve) => {
        if (!lane.alive) return resolve(died);
        settle = resolve;
        post({ job }, 'close' in job.source ? [job.source] : []);
        if (signal.aborted) abort();
        signal.addEventListener('abort', abort);
      }).finally(() => signal.removeEventListener('abort', abort)),
    forget: (key) => post({ forget: key }),
    stop: () => {
      lane.alive = false;
      release();
      settle?.(died);
    },
  };
  port.onmessage = ({ data }: MessageEvent<Answer>) => settle?.(data);
  port.addEventListener('messageerror', lane.stop);
  return lane;
}

/** Gives null where no worker can start. A CSP says so only through a late `error` event. */
export function startWorkerLane(workerUrl?: string): Promise<Lane | null> {
  let ownUrl = '';
  return new Promise<Lane | null>((resolve) => {
    if (!workerUrl) {
      ownUrl = URL.createObjectURL(makeBlob([`(${createEngine})(self)`], { type: 'text/javascript' }));
    }
    const worker = new Worker(workerUrl || ownUrl);
    let lane: Lane | undefined;
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      lane?.stop();
      resolve(null);
    };
    worker.onmessage = ({ data: { lock } }: MessageEvent<Greeting>) => {
      resolve((lane = laneOn(worker, () => worker.terminate())));
      // A worker that the system ends sends no event, but its lock comes free.
      if (lock) navigator.locks.request(lock, lane.stop).catch(() => null);
    };
  })
    .catch(() => null)
    .finally(() => ownUrl && URL.revokeObjectURL(ownUrl));
}

/** The same engine on the page's own thread. */
export function startPageLane(): Promise<Lane> {
  const { port1, port2 } = new MessageChannel();
  createEngine(port2);
  return new Promise((resolve) => (port1.onmessage = () => resolve(laneOn(port1, () => port1.close()))));
}
