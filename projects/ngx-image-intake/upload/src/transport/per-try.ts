import { isObservable } from 'rxjs';
import type { MaybeAsync } from '../sending/settle';
import type { JobContext } from './job-definition';

/** What a callback is told of the upload, besides its file. */
export interface UploadTry {
  /** Random for each upload, and the same on each of its tries. A name made from it is stored once. */
  readonly idempotencyKey: string;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** One value for all files, or a function that gives it for each try: at once, as a Promise or as an Observable. */
export type PerTry<T> = T | ((file: File, upload: UploadTry) => MaybeAsync<T>);

/** A transport's options, in which `url`, `headers`, `fields` and `metadata` may be asynchronous. */
export type WithAsync<O> = {
  [K in keyof O]: K extends 'url' | 'headers' | 'fields' | 'metadata'
    ? PerTry<Exclude<O[K], (file: File) => unknown>>
    : O[K];
};

function call<T>(value: PerTry<T>, file: File, { idempotencyKey, signal }: UploadTry): MaybeAsync<T> {
  if (typeof value !== 'function') return value;
  return (value as (file: File, upload: UploadTry) => MaybeAsync<T>)(file, { idempotencyKey, signal });
}

function isLater(value: unknown): boolean {
  return isObservable(value) || typeof Object(value).then === 'function';
}

/** An option's value for one try. It is a Promise only where the app's function is asynchronous. */
export function forTry<T>(value: PerTry<T>, file: File, context: JobContext): T | Promise<T> {
  const given = call(value, file, context);
  return isLater(given) ? context.settle(given) : (given as T);
}

/** As `then`, but at once for a plain value: a request that waits for nothing leaves within `subscribe`. */
export function andThen<T, R>(value: T | Promise<T>, next: (value: T) => R | Promise<R>): R | Promise<R> {
  return isLater(value) ? (value as Promise<T>).then(next) : next(value as T);
}

const asynchronous = /* @__PURE__ */ new WeakSet<object>();

/**
 * The value, if it is known at once. One that has to be fetched holds a token or a signature as a rule, so it
 * cannot tell whether an upload still goes to the same place. Such a function is not asked here again.
 */
export function ifKnown<T>(value: PerTry<T>, file: File, upload: UploadTry): T | undefined {
  if (asynchronous.has(value as object)) return undefined;
  const given = call(value, file, upload);
  if (!isLater(given)) return given as T;
  asynchronous.add(value as object);
  // A try asks again, and reports the failure.
  Promise.resolve(given).catch(() => undefined);
  return undefined;
}
