import { HttpErrorResponse } from '@angular/common/http';
import type { IntakeError } from 'ngx-image-intake/core';
import { Observable } from 'rxjs';
import { LONGEST_TIMER } from './watchdog';

const LONGEST_BACKOFF = 30_000;

/** The answer behind a refusal, whose `cause` may be an error of the app. */
export const replies = /* @__PURE__ */ new WeakMap<IntakeError, HttpErrorResponse>();

export function isLineFault({ code }: IntakeError): boolean {
  return code === 'upload-network' || code === 'upload-stalled';
}

/** Whether the server may have done the work, though no word of that came back. */
export function isUnanswered(error: IntakeError): boolean {
  return isLineFault(error) || error.status === 502 || error.status === 504;
}

/** Whether the same request may well succeed later. */
export function isTransient(error: IntakeError): boolean {
  return isLineFault(error) || [408, 429, 502, 503, 504].includes(error.status ?? 0);
}

/** The milliseconds before retry number `retry`, counted from 1. Never less than the server asked for. */
export function delayBefore(retry: number, firstDelay: number, error: IntakeError): number {
  const backoff = Math.min(firstDelay * 2 ** Math.min(retry - 1, 30), Math.max(firstDelay, LONGEST_BACKOFF));
  // Jitter keeps the clients that one outage hit from all coming back together.
  const jitter = (Math.random() * backoff) / 2;
  return Math.round(Math.min(Math.max(backoff / 2, retryAfter(error)) + jitter, LONGEST_TIMER));
}

function retryAfter(error: IntakeError): number {
  const reply = replies.get(error) ?? error.cause;
  if (!(reply instanceof HttpErrorResponse)) return 0;
  const value = reply.headers.get('Retry-After') ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // A date is on the server's clock, and this device's may be wrong.
  return Date.parse(value) - (Date.parse(reply.headers.get('Date') ?? '') || Date.now()) || 0;
}

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/**
 * Emits after `delay`. For null it emits when the device is online again, or after a while: a server may be in
 * reach of an "offline" device. RxJS's own timer would bring its schedulers into the app's first load.
 */
export function pause(delay: number | null): Observable<void> {
  return new Observable((subscriber) => {
    const end = (): void => subscriber.next();
    const timer = setTimeout(end, delay ?? LONGEST_BACKOFF);
    subscriber.add(() => clearTimeout(timer));
    if (delay !== null) return;
    globalThis.addEventListener('online', end);
    subscriber.add(() => globalThis.removeEventListener('online', end));
  });
}
