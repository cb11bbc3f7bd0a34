import { IntakeError } from 'ngx-image-intake/core';
import { settle, type MaybeAsync } from '../sending/settle';
import { checkOption, checkWhole } from '../transport/check-option';
import { defineTransport } from '../transport/define-transport';
import type { UploadContext, UploadOptions, UploadTransport } from '../transport/transport';
import {
  LARGEST_REQUEST,
  callOf,
  checkSize,
  errorField,
  retryingS3,
  signAndSend,
  type S3Call,
  type S3SignedUrl,
} from './s3-request';

/** Names a multipart upload that the storage has opened. */
export interface S3Upload {
  key: string;
  uploadId: string;
}

/** A part that the storage has taken. */
export interface S3Part {
  partNumber: number;
  etag: string;
}

export interface S3MultipartOptions<R = unknown> extends UploadOptions {
  /** Has the app's server call CreateMultipartUpload. */
  create: (call: S3Call) => MaybeAsync<S3Upload>;
  /** Has it presign UploadPart. It is called just before each part is sent, with the part's size. */
  signPart: (call: S3Call & S3Upload & { partNumber: number; size: number }) => MaybeAsync<S3SignedUrl>;
  /** Has it call CompleteMultipartUpload. The parts are in order. The result is the response. */
  complete: (call: S3Call & S3Upload & { parts: S3Part[] }) => MaybeAsync<R>;
  /** Has it call AbortMultipartUpload, after a cancel. */
  abort?: (call: S3Call & S3Upload) => MaybeAsync<unknown>;
  /** In bytes, from 5 MiB to 5 GiB. It grows where a file would need over 10,000 parts. Default: 5 MiB. */
  partSize?: number;
  /** How many parts of one file are sent at once. Default: 4. */
  parallelParts?: number;
}

interface State {
  /** The ETags are by part, from 0. */
  open: { upload: S3Upload; etags: Map<number, string> };
}

const SMALLEST_PART = 5_242_880;
const MOST_PARTS = 10_000;

/** Sends a file to S3 or a compatible store in parallel parts. A retry sends only the parts that are missing. */
export function s3Multipart<R = unknown>(options: S3MultipartOptions<R>): UploadTransport<R> {
  checkWhole('parallelParts', options.parallelParts, 1);
  checkOption(
    'partSize',
    options.partSize,
    'a whole number of bytes from 5 MiB to 5 GiB',
    (size) => Number.isInteger(size) && size >= SMALLEST_PART && size <= LARGEST_REQUEST,
  );
  return defineTransport<R, State>({
    ...options,
    resumable: true,
    shouldRetry: retryingS3(options, 'NoSuchUpload'),
    send: async (file, context) => {
      checkSize(file, LARGEST_REQUEST * MOST_PARTS);
      const { state, signal } = context;
      const call = callOf(file, context);
      state.open ??= { upload: await settle(options.create(call), signal), etags: new Map() };
      const { upload, etags } = state.open;
      try {
        await sendParts(options, file, context, state.open);
      } catch (error) {
        // The storage has dropped the upload, and its parts with it.
        if (errorField(error, 'Code') === 'NoSuchUpload') state.open = undefined;
        throw error;
      }
      const parts = [...etags]
        .sort(([a], [b]) => a - b)
        .map(([index, etag]) => ({ partNumber: index + 1, etag }));
      return settle(options.complete({ ...upload, ...call, parts }), signal);
    },
    discard: async (file, context) => {
      const upload = context.state.open?.upload;
      if (upload) await settle(options.abort?.({ ...upload, ...callOf(file, context) }), context.signal);
    },
  });
}

async function sendParts(
  options: S3MultipartOptions,
  file: File,
  context: UploadContext,
  { upload, etags }: State['open'],
): Promise<void> {
  const partSize = Math.max(options.partSize ?? SMALLEST_PART, Math.ceil(file.size / MOST_PARTS));
  const parts = Array.from({ length: Math.ceil(file.size / partSize) || 1 }, (_, index) => ({
    index,
    body: file.slice(index * partSize, (index + 1) * partSize),
  }));
  const missing = parts.filter(({ index }) => !etags.has(index));
  let loaded = missing.reduce((rest, { body }) => rest - body.size, file.size);
  context.progress(loaded);

  const sendPart = async ({ index, body }: (typeof parts)[number]): Promise<void> => {
    let counted = 0;
    const onProgress = (share: number): void => {
      context.progress((loaded += (share - counted) * body.size));
      counted = share;
    };
    const { response } = await signAndSend(
      context,
      () => options.signPart({ ...upload, ...callOf(file, context), partNumber: index + 1, size: body.size }),
      ({ headers }) => ({ method: 'PUT', headers, body, onProgress }),
    );
    const etag = response.headers.get('ETag');
    if (!etag) {
      const message =
        "The storage's CORS rules hide the ETag header. Add ETag to the bucket's ExposeHeaders.";
      throw new IntakeError('cors-blocked', message);
    }
    etags.set(index, etag);
    onProgress(1);
  };

  // After a failure no new part starts, but those under way may finish: their bytes need not be sent again.
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    for (let part; !failures.length && (part = missing.shift());) {
      await sendPart(part).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: Math.min(options.parallelParts ?? 4, missing.length) }, lane));
  if (failures.length) throw failures[0];
}
