import type { IntakeError } from 'ngx-image-intake/core';
import { isTransient } from './retry';

/** What the tries of one upload share. */
export interface UploadMemory {
  /** Names the upload, until it is cancelled. */
  idempotencyKey: string;
  /** Takes its place in idempotency headers, once a server may hold a refusal under it. */
  requestKey?: string;
  /** The transport's own. There is none before the first try. */
  state?: object;
  /** Whether a try went unanswered, so that the server may have the file already. */
  unsure?: boolean;
  /** Whether the upload has failed for good before. */
  failed?: boolean;
  /** Whether all this has come through a reload. */
  restored?: boolean;
}

export function newMemory(): UploadMemory {
  return { idempotencyKey: randomKey() };
}

export function renewRequestKey(memory: UploadMemory): void {
  memory.requestKey = randomKey();
  memory.unsure = false;
}

/** Whether a failure is the verdict on this upload, not the line's fault, an outage or a lapsed session. */
export function isVerdict(error: IntakeError): boolean {
  const isAnswer = error.code === 'upload-refused' || error.code === 'upload-failed';
  return isAnswer && !isTransient(error) && error.status !== 401;
}

/**
 * Whether a retry by the user needs a new request key. Middleware repeats its first answer for a key, even a
 * refusal. But under a new key, a file that the server has already would be stored twice.
 */
export function needsNewKey({ unsure, failed }: UploadMemory, error: IntakeError): boolean {
  // The same "later" for the second time may be a kept answer too.
  if (!isVerdict(error)) return !!failed && !unsure && (error.status === 429 || error.status === 503);
  // These two are given before a key is looked up, or while its first request still runs.
  return !!failed || !unsure || (error.status !== 403 && error.status !== 409);
}

// `crypto.randomUUID` is missing on pages served over plain HTTP.
export function randomKey(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(16)));
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
