import { startPageLane, startWorkerLane, type Lane } from './lane';

/** An open picture, as the pool knows it. Its jobs return to the lane that holds its pixels. */
export interface Tenant {
  key: number;
  workerUrl?: string;
}

interface Slot {
  lane?: Lane;
  busy: boolean;
  tenants: Set<Tenant>;
  idleTimer?: ReturnType<typeof setTimeout>;
}

interface Waiter {
  tenant: Tenant;
  priority: () => number;
  start(slot: Slot): void;
}

const IDLE_MS = 20_000;
const slots: Slot[] = [];
const waiters = /* @__PURE__ */ new Set<Waiter>();
/** The worker addresses that did not start. The empty one is the built-in `blob:` worker. */
const refused = /* @__PURE__ */ new Set<string>();

async function startLane(workerUrl = ''): Promise<Lane> {
  for (const url of [workerUrl, '']) {
    const lane = refused.has(url) ? null : await startWorkerLane(url);
    if (lane) return lane;
    refused.add(url);
  }
  return startPageLane();
}

/** Each running job holds a decoded picture, so the number of slots is what bounds memory. */
function slotFor(tenant: Tenant): Slot | undefined {
  if (!slots.length) {
    const count = navigator.hardwareConcurrency > 4 ? 3 : 2;
    while (slots.length < count) slots.push({ busy: false, tenants: new Set() });
  }
  const home = slots.find((slot) => slot.tenants.has(tenant));
  return (home ? [home] : slots).find((slot) => !slot.busy);
}

function dispatch(): void {
  while (!slots.length || slots.some((slot) => !slot.busy)) {
    let best: { waiter: Waiter; slot: Slot } | undefined;
    for (const waiter of waiters) {
      const slot = slotFor(waiter.tenant);
      if (slot && (!best || waiter.priority() > best.waiter.priority())) best = { waiter, slot };
    }
    if (!best) return;
    waiters.delete(best.waiter);
    best.waiter.start(best.slot);
  }
}

function stopWhenIdle(slot: Slot): void {
  clearTimeout(slot.idleTimer);
  if (!slot.busy && !slot.tenants.size) slot.idleTimer = setTimeout(() => slot.lane?.stop(), IDLE_MS);
}

/** Runs a task when a lane is free, the highest priority first. An abort rejects at once. */
export function withLane<T>(
  tenant: Tenant,
  signal: AbortSignal,
  priority: () => number,
  task: (lane: Lane) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => {
      waiters.delete(waiter);
      reject(signal.reason);
    };
    const start = async (slot: Slot): Promise<void> => {
      slot.busy = true;
      slot.tenants.add(tenant);
      stopWhenIdle(slot);
      try {
        if (!slot.lane?.alive) slot.lane = await startLane(tenant.workerUrl);
        signal.throwIfAborted();
        resolve(await task(slot.lane));
      } catch (error) {
        reject(error);
      }
      signal.removeEventListener('abort', abort);
      if (!slot.tenants.has(tenant)) slot.lane?.forget(tenant.key);
      slot.busy = false;
      stopWhenIdle(slot);
      dispatch();
    };
    const waiter = { tenant, priority, start };
    signal.addEventListener('abort', abort);
    waiters.add(waiter);
    dispatch();
  });
}

/** Frees the pixels that a lane holds for a picture. */
export function evict(tenant: Tenant): void {
  for (const slot of slots) {
    if (!slot.tenants.delete(tenant)) continue;
    slot.lane?.forget(tenant.key);
    stopWhenIdle(slot);
  }
}
