import type { Observable, Subscription } from 'rxjs';

/** Fetches a stored picture. The signal aborts when it is no longer needed; an Observable is unsubscribed. */
export type LoadStored = (url: string, signal: AbortSignal) => Observable<Blob> | Promise<Blob>;

/** Says whether a picture may go. It gets what the form's value holds for it: a record, a URL or a file. */
export type BeforeRemove<T = never> = {
  // As a method, so that an app may name only the kind of value that its form holds.
  ask(picture: T | File | string): boolean | Promise<boolean> | Observable<boolean>;
}['ask'];

/**
 * The first answer of one of the app's functions. An Observable ends without any where an interceptor has
 * swallowed its error. That gives undefined, or fails where undefined would mean that all is well.
 */
export function firstAnswer<T>(
  answer: T | Promise<T> | Observable<T>,
  signal?: AbortSignal,
  ifEmpty?: 'fail',
): Promise<T | undefined> {
  if (!isObservable<T>(answer)) return Promise.resolve(answer);
  let subscription: Subscription | undefined;
  return new Promise<T | undefined>((resolve, reject) => {
    const complete = (): void => (ifEmpty ? reject(new Error('No answer came.')) : resolve(undefined));
    subscription = answer.subscribe({ next: resolve, error: reject, complete });
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
  }).finally(() => subscription?.unsubscribe());
}

function isObservable<T>(value: unknown): value is Observable<T> {
  return typeof (value as Partial<Observable<T>> | undefined)?.subscribe === 'function';
}
