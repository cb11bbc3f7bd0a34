import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { IntakeError } from 'ngx-image-intake/core';
import { isOffline, replies } from './retry';

const REFUSALS: Record<number, [key: string, words: string]> = {
  401: ['error.uploadSignIn', 'The server wants you to sign in before it takes the file'],
  403: ['error.uploadForbidden', 'The server does not allow this upload'],
  413: ['error.uploadTooLarge', 'The file is larger than the server accepts'],
  415: ['error.uploadWrongType', 'The server does not accept this type of file'],
  429: ['error.uploadTooOften', 'The server has had too many requests'],
};

/**
 * Names the cause of whatever a request, a transport or a callback of the app threw.
 * `reply` is what came from the server, where an interceptor has thrown something else.
 */
export function toUploadError(cause: unknown, reply = findReply(cause)): IntakeError {
  if (cause instanceof IntakeError) return cause;
  // Angular's service worker answers with a 504 of its own when a request cannot leave the device.
  const isWorkersOwn = reply?.status === 504 && isOffline();
  if (reply && reply.status >= 300 && !isWorkersOwn) return refusal(cause, reply);
  // How Chromium, Firefox and WebKit word a fetch that got no answer.
  const isLostFetch =
    cause instanceof TypeError && /^(Failed to fetch|NetworkError|Load failed)/.test(cause.message);
  if (reply || isLostFetch || isOffline()) {
    const message = 'The server could not be reached, or the connection was lost.';
    return new IntakeError('upload-network', message, { cause, key: 'error.uploadNetwork' });
  }
  const reason = cause instanceof Error && cause.message;
  if (!reason)
    return new IntakeError('upload-failed', 'The upload failed.', { cause, key: 'error.uploadFailed' });
  return new IntakeError('upload-failed', `The upload failed: ${reason}`, {
    cause,
    key: 'error.uploadFailedBecause',
    params: { reason },
  });
}

/** An app's own error often holds the one that it replaces, or its status. */
function findReply(error: unknown, depth = 2): HttpErrorResponse | undefined {
  if (error instanceof HttpErrorResponse) return error;
  if (typeof error !== 'object' || !error || !depth) return undefined;
  const { cause, status } = error as { cause?: unknown; status?: unknown };
  for (const part of [cause, ...Object.values(error)]) {
    const reply = findReply(part, depth - 1);
    if (reply) return reply;
  }
  const isStatus = typeof status === 'number' && (status === 0 || (status >= 400 && status < 600));
  return isStatus ? new HttpErrorResponse({ status }) : undefined;
}

function refusal(cause: unknown, reply: HttpErrorResponse): IntakeError {
  const { status, error: body } = reply;
  const [key, words] =
    REFUSALS[status] ??
    (status >= 500
      ? ['error.uploadServerFault', 'The server could not take the file']
      : ['error.uploadRefused', 'The server refused the file']);
  const error = new IntakeError('upload-refused', `${words} (HTTP ${status}).`, {
    cause,
    status,
    body,
    key,
    params: { status },
  });
  replies.set(error, reply);
  return error;
}

/** Whether a callback returned an answer that it should have thrown. */
export function isFailedReply(value: unknown): boolean {
  return value instanceof HttpErrorResponse || (isFetchResponse(value) && !value.ok);
}

function isFetchResponse(value: unknown): value is Response {
  return typeof Response === 'function' && value instanceof Response;
}

/** The same as `toUploadError`, with what only a read can tell. */
export async function diagnose(cause: unknown, file: File): Promise<IntakeError> {
  if (!isFetchResponse(cause)) return blameFile(file, toUploadError(cause));
  const error = await cause.text().catch(() => undefined);
  const { status, headers } = cause;
  const reply = new HttpErrorResponse({ status, headers: new HttpHeaders(headers), error });
  return cause.ok ? refusal(reply, reply) : toUploadError(reply);
}

/** A browser reports a file that changed or vanished since the pick as a network error. A read tells them apart. */
async function blameFile(file: File, error: IntakeError): Promise<IntakeError> {
  if (error.code !== 'upload-network') return error;
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch (cause) {
    if (cause instanceof DOMException) return unreadable(cause);
  }
  return error;
}

export function unreadable(cause: unknown): IntakeError {
  const message = 'The file has changed, or was moved or deleted, since it was picked. Pick it again.';
  return new IntakeError('file-unreadable', message, { cause, key: 'error.unreadable' });
}
