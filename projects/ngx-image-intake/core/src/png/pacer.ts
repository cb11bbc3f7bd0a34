/** How long the page is kept busy at a time, in milliseconds. */
const SLICE = 5;

/** Awaited between small steps of work. It rejects after an abort. */
export type Pause = () => Promise<void>;

/** Gives the page a turn whenever a slice of time has passed. A timer would be slowed in a hidden tab. */
export function pacer(signal: AbortSignal): Pause {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > SLICE) {
      const { port1, port2 } = new MessageChannel();
      port2.postMessage(null);
      await new Promise((resolve) => (port1.onmessage = resolve));
      port1.close();
      since = performance.now();
    }
    signal.throwIfAborted();
  };
}
