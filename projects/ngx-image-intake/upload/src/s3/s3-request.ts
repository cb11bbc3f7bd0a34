import type { HttpResponse } from '@angular/common/http';
import { IntakeError, ɵformatSizes as formatSizes } from 'ngx-image-intake/core';
import type { MaybeAsync } from '../sending/settle';
import type { JobContext } from '../transport/job-definition';
import type { UploadContext, UploadOptions, UploadRequest } from '../transport/transport';

/** What every S3 callback is told. */
export interface S3Call {
  file: File;
  /** The same on each try at this file. An object key made from it is stored once. */
  idempotencyKey: string;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** A presigned URL for a PUT. */
export interface S3SignedUrl {
  url: string;
  /** The headers that the signature covers. */
  headers?: Record<string, string>;
}

/** The most that S3 takes in one request: 5 GiB. */
export const LARGEST_REQUEST = 5_368_709_120;

export function callOf(file: File, { idempotencyKey, signal }: UploadContext): S3Call {
  return { file, idempotencyKey, signal };
}

/** Signs a request and sends it. If the signature has run out, it signs once more. */
export async function signAndSend<S extends { url: string }>(
  context: JobContext,
  sign: () => MaybeAsync<S>,
  build: (signed: S) => Omit<UploadRequest, 'url'>,
): Promise<{ signed: S; response: HttpResponse<unknown> }> {
  for (let again = false; ; again = true) {
    const signed = await context.settle(sign());
    // Without this, the file would go to the page's own address.
    if (!signed?.url)
      throw new IntakeError('upload-failed', 'The signing callback gave no url.', { key: 'error.setup' });
    try {
      return {
        signed,
        response: await context.request({ ...build(signed), url: signed.url, presigned: true }),
      };
    } catch (error) {
      if (again || !hasExpired(error)) throw explain(error);
    }
  }
}

/** The `Code` or `Message` of S3's or Azure's XML error, or an empty string. */
export function errorField(error: unknown, field: 'Code' | 'Message'): string {
  const body = error instanceof IntakeError && typeof error.body === 'string' ? error.body : '';
  return new RegExp(`<${field}>([^<]{1,300})<`).exec(body)?.[1] ?? '';
}

/** What the storage, or the app's server on its behalf, says is missing: S3's name for that error. */
export function lossNamedBy(error: unknown): string | undefined {
  if (!(error instanceof IntakeError)) return undefined;
  const { body, cause } = error;
  const { name, message, code, Code } = Object(cause);
  const said = typeof body === 'object' && body ? JSON.stringify(body) : body;
  return /\b(NoSuchUpload|NoSuchKey|InvalidPart)\b/.exec([said, name, message, code, Code].join())?.[0];
}

/** Whether something is missing, by that name or by a status alone. */
export function isLoss(error: unknown): boolean {
  return (
    !!lossNamedBy(error) || (error instanceof IntakeError && (error.status === 404 || error.status === 410))
  );
}

// S3 says AccessDenied for an old URL or policy, and tells the reason only in the message.
function hasExpired(error: unknown): boolean {
  return /expired|TokenRefreshRequired/i.test(errorField(error, 'Code') + errorField(error, 'Message'));
}

/** Names the storage's own code in the message. */
export function explain(error: unknown): unknown {
  const code = errorField(error, 'Code');
  if (!code) return error;
  const { cause, status, body } = error as IntakeError;
  const [key, message] =
    code === 'EntityTooLarge'
      ? ['error.uploadTooLarge', 'The file is larger than the storage accepts']
      : hasExpired(error)
        ? ['error.uploadExpired', 'The permission to upload has expired']
        : ['error.uploadRefused', 'The storage refused the file'];
  return new IntakeError('upload-refused', `${message} (${code}).`, {
    cause,
    status,
    body,
    key,
    params: { status: code },
  });
}

/** Adds the errors that S3 asks its clients to retry and those that a new start mends, under the app's own verdict. */
export function retryingS3({ shouldRetry }: UploadOptions): UploadOptions['shouldRetry'] {
  const codes = ['InternalError', 'RequestTimeout', 'OperationAborted'];
  return (error) =>
    shouldRetry?.(error) ?? (codes.includes(errorField(error, 'Code')) || !!lossNamedBy(error) || undefined);
}

export function checkSize({ size }: File, limit: number): void {
  if (size <= limit) return;
  const [actual, most] = formatSizes(size, limit);
  const message = `The file is ${actual}, and this way to the storage takes at most ${most}.`;
  throw new IntakeError('file-too-large', message, {
    limit,
    actual: size,
    key: 'error.fileTooLarge',
    params: { limitBytes: limit },
  });
}
