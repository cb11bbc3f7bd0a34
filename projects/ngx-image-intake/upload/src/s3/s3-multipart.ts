import { IntakeError } from 'ngx-image-intake/core';
import { partsOf, sendParts, type Part, type SendPart } from '../parts/parts';
import type { MaybeAsync } from '../sending/settle';
import { checkOption, checkWhole } from '../transport/check-option';
import { makeTransport } from '../transport/define-transport';
import type { JobContext } from '../transport/job-definition';
import type { UploadOptions, UploadTransport } from '../transport/transport';
import {
  LARGEST_REQUEST,
  callOf,
  checkSize,
  isLoss,
  lossNamedBy,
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
  /**
   * Has it call ListParts, before an interrupted upload goes on. Parts that the storage lacks are then sent again,
   * and those whose answer was lost are not.
   */
  listParts?: (call: S3Call & S3Upload) => MaybeAsync<readonly (S3Part & { size?: number })[]>;
  /** Has it call AbortMultipartUpload, after a cancel or before a new start. */
  abort?: (call: S3Call & S3Upload) => MaybeAsync<unknown>;
  /** In bytes, from 5 MiB to 5 GiB. It grows where a file would need over 10,000 parts. Default: 5 MiB. */
  partSize?: number;
  /** How many parts of one file are sent at once. Default: 4. */
  parallelParts?: number;
}

/** An upload that the storage has opened. Checkpoints hold this. */
interface OpenUpload {
  upload: S3Upload;
  partSize: number;
  /** By part number. */
  etags: Record<number, string>;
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
  return makeTransport<R, { open: OpenUpload }>({
    ...options,
    ɵkind: 's3-multipart',
    ɵresumes: ({ open }) => !!open,
    resumable: true,
    shouldRetry: retryingS3(options),
    send: async (file, context) => {
      checkSize(file, LARGEST_REQUEST * MOST_PARTS);
      const { state } = context;
      const isResuming = !!state.open;
      const open = (state.open ??= await create(options, file, context));
      const parts = partsOf(file, open.partSize);
      try {
        await context.save();
        // With no part missing, `complete` may have been called, and have closed the upload.
        if (isResuming && missingOf(parts, open).length)
          await checkParts(options, file, context, open, parts);
        const sendPart = partSender(options, file, context, open);
        await sendParts(file, context, missingOf(parts, open), options.parallelParts ?? 4, sendPart);
        const done = parts.map(({ partNumber }) => ({ partNumber, etag: open.etags[partNumber] }));
        return await context.settle(
          options.complete({ ...open.upload, ...callOf(file, context), parts: done }),
        );
      } catch (error) {
        // The storage has dropped the upload, or a part. In the second case it still holds the other parts.
        if (lossNamedBy(error) === 'InvalidPart') await abort(options, file, context).catch(() => undefined);
        if (isLoss(error)) state.open = undefined;
        throw error;
      }
    },
    discard: (file, context) => abort(options, file, context),
  });
}

async function abort(
  options: S3MultipartOptions,
  file: File,
  context: JobContext<{ open: OpenUpload }>,
): Promise<void> {
  const upload = context.state.open?.upload;
  if (upload) await context.settle(options.abort?.({ ...upload, ...callOf(file, context) }));
}

async function create(options: S3MultipartOptions, file: File, context: JobContext): Promise<OpenUpload> {
  const upload = await context.settle(options.create(callOf(file, context)));
  const partSize = Math.max(options.partSize ?? SMALLEST_PART, Math.ceil(file.size / MOST_PARTS));
  return { upload: { ...upload }, partSize, etags: {} };
}

function missingOf(parts: Part[], { etags }: OpenUpload): Part[] {
  return parts.filter(({ partNumber }) => !etags[partNumber]);
}

/** Takes the storage's word on which parts it has. Where it cannot be asked, the upload's own notes stand. */
async function checkParts(
  options: S3MultipartOptions,
  file: File,
  context: JobContext,
  open: OpenUpload,
  parts: Part[],
): Promise<void> {
  if (!options.listParts) return;
  try {
    const listed = await context.settle(options.listParts({ ...open.upload, ...callOf(file, context) }));
    const whole = listed.filter(
      ({ partNumber, size }) => size == null || size === parts[partNumber - 1]?.body.size,
    );
    open.etags = Object.fromEntries(whole.map(({ partNumber, etag }) => [partNumber, etag]));
  } catch (error) {
    if (context.signal.aborted || isLoss(error)) throw error;
  }
}

function partSender(
  options: S3MultipartOptions,
  file: File,
  context: JobContext,
  { upload, etags }: OpenUpload,
): SendPart {
  return async ({ partNumber, body }, onProgress) => {
    const { response } = await signAndSend(
      context,
      () => options.signPart({ ...upload, ...callOf(file, context), partNumber, size: body.size }),
      ({ headers }) => ({ method: 'PUT', headers, body, onProgress }),
    );
    const etag = response.headers.get('ETag');
    if (!etag) {
      const message =
        "The storage's CORS rules hide the ETag header. Add ETag to the bucket's ExposeHeaders.";
      throw new IntakeError('cors-blocked', message, { key: 'error.setup' });
    }
    etags[partNumber] = etag;
  };
}
