import { nextTask } from '../tasks/next-task';
import { startOnPage, startWorker, type RenderWorker } from './render-worker';

/** An open picture, as the pool knows it. Its jobs return to the worker that holds its pixels. */
export interface PooledPicture {
  key: number;
  workerUrl?: string;
}

interface Slot {
  worker?: RenderWorker;
  starting?: Promise<RenderWorker>;
  busy: boolean;
  pictures: Set<PooledPicture>;
  idleTimer?: ReturnType<typeof setTimeout>;
}

interface WaitingJob {
  picture: PooledPicture;
  priority: () => number;
  start(slot: Slot): void;
}

const IDLE_MS = 20_000;
const slots: Slot[] = [];
const waiting = /* @__PURE__ */ new Set<WaitingJob>();
/** The worker addresses that did not start. The empty one is the built-in `blob:` worker. */
const refused = /* @__PURE__ */ new Set<string>();

async function startAnywhere(workerUrl = ''): Promise<RenderWorker> {
  for (const url of [workerUrl, '']) {
    const worker = refused.has(url) ? null : await startWorker(url);
    if (worker) return worker;
    refused.add(url);
  }
  return startOnPage();
}

async function workerOf(slot: Slot, workerUrl?: string): Promise<RenderWorker> {
  if (slot.worker?.alive) return slot.worker;
  slot.starting ??= startAnywhere(workerUrl)
    .then((worker) => (slot.worker = worker))
    .finally(() => (slot.starting = undefined));
  return slot.starting;
}

/** Each running job holds a decoded picture, so the number of slots is what bounds memory. */
function allSlots(): Slot[] {
  const count = navigator.hardwareConcurrency > 4 ? 3 : 2;
  while (slots.length < count) slots.push({ busy: false, pictures: new Set() });
  return slots;
}

function slotFor(picture: PooledPicture): Slot | undefined {
  const home = slots.find((slot) => slot.pictures.has(picture));
  return (home ? [home] : slots).find((slot) => !slot.busy);
}

/** Among equals, the picture that was opened first is finished first, so that its upload can start. */
function goesBefore(job: WaitingJob, other: WaitingJob): boolean {
  return (job.priority() - other.priority() || other.picture.key - job.picture.key) > 0;
}

function dispatch(): void {
  while (allSlots().some((slot) => !slot.busy)) {
    let best: { job: WaitingJob; slot: Slot } | undefined;
    for (const job of waiting) {
      const slot = slotFor(job.picture);
      if (slot && (!best || goesBefore(job, best.job))) best = { job, slot };
    }
    if (!best) return;
    waiting.delete(best.job);
    best.job.start(best.slot);
  }
}

function stopWhenIdle(slot: Slot): void {
  clearTimeout(slot.idleTimer);
  if (!slot.busy && !slot.pictures.size) slot.idleTimer = setTimeout(() => slot.worker?.stop(), IDLE_MS);
}

/** Starts the first worker ahead of its job, or keeps it from stopping. */
export function warmUp(workerUrl?: string): void {
  if (typeof OffscreenCanvas === 'undefined' || typeof Worker === 'undefined') return;
  const [slot] = allSlots();
  // The job that follows tries again, and reports the failure.
  workerOf(slot, workerUrl).then(
    () => stopWhenIdle(slot),
    () => null,
  );
}

/** Runs a job when a worker is free, the highest priority first. An abort rejects at once. */
export function withWorker<T>(
  picture: PooledPicture,
  signal: AbortSignal,
  priority: () => number,
  run: (worker: RenderWorker) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => {
      waiting.delete(job);
      reject(signal.reason);
    };
    const start = async (slot: Slot): Promise<void> => {
      slot.busy = true;
      slot.pictures.add(picture);
      stopWhenIdle(slot);
      try {
        const worker = await workerOf(slot, picture.workerUrl);
        signal.throwIfAborted();
        resolve(await run(worker));
      } catch (error) {
        reject(error);
      }
      signal.removeEventListener('abort', abort);
      // The picture's next job, such as its tile, gets the chance to be asked for before another takes the worker.
      if (waiting.size) await nextTask();
      if (!slot.pictures.has(picture)) slot.worker?.forget(picture.key);
      slot.busy = false;
      stopWhenIdle(slot);
      dispatch();
    };
    const job = { picture, priority, start };
    signal.addEventListener('abort', abort);
    waiting.add(job);
    dispatch();
  });
}

/** Frees the pixels that a worker holds for a picture. */
export function evict(picture: PooledPicture): void {
  for (const slot of slots) {
    if (!slot.pictures.delete(picture)) continue;
    slot.worker?.forget(picture.key);
    stopWhenIdle(slot);
  }
}
