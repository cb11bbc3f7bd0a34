import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { IntakeError, ɵasIntakeError as asIntakeError } from 'ngx-image-intake/core';

const REFUSALS: Record<number, string> = {
  401: 'The server wants you to sign in before it takes the file',
  403: 'The server does not allow this upload',
  413: 'The file is larger than the server accepts',
  415: 'The server does not accept this type of file',
  429: 'The server has had too many requests',
};

/** Names the cause of whatever a request, a transport or a callback of the app threw. */
export function toUploadError(cause: unknown): IntakeError {
  const isReply = cause instanceof HttpErrorResponse;
  if (isReply && cause.status >= 300) return refusal(cause);
  // How Chromium, Firefox and WebKit word a fetch that got no answer.
  const isLostFetch =
    cause instanceof TypeError && /^(Failed to fetch|NetworkError|Load failed)/.test(cause.message);
  if (isReply || isLostFetch) {
    const message = 'The server could not be reached, or the connection was lost.';
    return new IntakeError('upload-network', message, { cause });
  }
  const reason = cause instanceof Error && cause.message ? `: ${cause.message}` : '.';
  return asIntakeError(cause, 'upload-failed', `The upload failed${reason}`);
}

function refusal(cause: HttpErrorResponse): IntakeError {
  const { status, error: body } = cause;
  const words =
    REFUSALS[status] ??
    (status >= 500 ? 'The server could not take the file' : 'The server refused the file');
  return new IntakeError('upload-refused', `${words} (HTTP ${status}).`, { cause, status, body });
}

/** The same for a whole try, with what only a read can tell. */
export async function diagnose(cause: unknown, file: File): Promise<IntakeError> {
  // A callback that uses fetch throws the response that it does not like.
  if (typeof Response === 'function' && cause instanceof Response) {
    const error = await cause.text().catch(() => undefined);
    return refusal(
      new HttpErrorResponse({ status: cause.status, headers: new HttpHeaders(cause.headers), error }),
    );
  }
  return blameFile(file, toUploadError(cause));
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
  return new IntakeError('file-unreadable', message, { cause });
}
