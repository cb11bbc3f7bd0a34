export type ListenTo = <E extends Event>(
  target: EventTarget | null | undefined,
  types: string[],
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
) => void;

/** Adds listeners that end with a signal. The `signal` option would do, but jsdom refuses Node's own signals. */
export function listenUntil(signal: AbortSignal): ListenTo {
  return (target, types, listener, options) => {
    for (const type of types) {
      target?.addEventListener(type, listener as EventListener, options);
      signal.addEventListener('abort', () =>
        target?.removeEventListener(type, listener as EventListener, options),
      );
    }
  };
}
