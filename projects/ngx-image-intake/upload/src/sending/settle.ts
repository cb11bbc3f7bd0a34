import { from, isObservable, take, throwIfEmpty, type Observable } from 'rxjs';

/** What a callback of the app may return. Of an Observable, the first value counts. */
export type MaybeAsync<T> = T | PromiseLike<T> | Observable<T>;

/** Waits for a value. An abort unsubscribes, and rejects with the signal's reason. */
export function settle<T>(value: MaybeAsync<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const source = isObservable(value) ? value : from(Promise.resolve(value));
    if (signal.aborted) {
      // Nobody else would hear a promise's rejection.
      Promise.resolve(value).catch(() => undefined);
      return reject(signal.reason);
    }
    const subscription = source.pipe(take(1), throwIfEmpty()).subscribe({ next: resolve, error: reject });
    const abort = (): void => {
      subscription.unsubscribe();
      reject(signal.reason);
    };
    signal.addEventListener('abort', abort);
    subscription.add(() => signal.removeEventListener('abort', abort));
  });
}
