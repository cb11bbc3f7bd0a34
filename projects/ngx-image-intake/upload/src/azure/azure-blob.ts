import { IntakeError } from 'ngx-image-intake/core';
import { mergeHeaders, typeOf } from '../http/http-options';
import { partsOf, sendParts } from '../parts/parts';
import { callOf, errorField, explain, type S3Call, type S3SignedUrl } from '../s3/s3-request';
import type { MaybeAsync } from '../sending/settle';
import { checkWhole } from '../transport/check-option';
import { makeTransport } from '../transport/define-transport';
import type { JobContext } from '../transport/job-definition';
import type { UploadOptions, UploadRequest, UploadTransport } from '../transport/transport';

/** A blob that Azure has stored. */
export interface AzureBlob {
  /** Its address, without the signature. */
  url: string;
}

export interface AzureBlobOptions<R = AzureBlob> extends UploadOptions {
  /**
   * Asks the app's server for a SAS URL that may write one blob, whose name it makes from the `idempotencyKey`.
   * It is called for each try, and again when Azure refuses the signature.
   */
  sign: (call: S3Call) => MaybeAsync<S3SignedUrl>;
  /** Tells the app's server that the blob is there. Its result is the response. Default: the `AzureBlob`. */
  complete?: (call: S3Call & AzureBlob) => MaybeAsync<R>;
  /** A larger file goes in blocks of this many bytes, and a retry sends only the missing ones. Default: 4 MiB. */
  blockSize?: number;
}

/** Checkpoints hold this. */
interface Progress {
  url: string;
  blockSize: number;
  /** The numbers of the blocks that Azure has taken. */
  blocks: number[];
  stored?: boolean;
}

type Context = JobContext<{ blob: Progress }>;
type Put = (query: string, request: Pick<UploadRequest, 'body' | 'headers' | 'onProgress'>) => Promise<void>;

const MOST_BLOCKS = 50_000;
const PARALLEL_BLOCKS = 4;
/** Azure asks its clients to retry the first two. After the last, the blocks are sent anew. */
const PASSING = ['InternalError', 'OperationTimedOut', 'InvalidBlockList'];

/**
 * Sends a file straight to Azure Blob Storage, whole or in blocks that resume.
 *
 * @example
 * azureBlob({ sign: ({ idempotencyKey }) => http.post<{ url: string }>('/api/sas', { idempotencyKey }) });
 */
export function azureBlob<R = AzureBlob>(options: AzureBlobOptions<R>): UploadTransport<R> {
  checkWhole('blockSize', options.blockSize, 1);
  return makeTransport<R, { blob: Progress }>({
    ...options,
    ɵkind: 'azure-blob',
    ɵresumes: ({ blob }) => !!blob?.stored || !!blob?.blocks.length,
    resumable: true,
    shouldRetry: (error) =>
      options.shouldRetry?.(error) ?? (PASSING.includes(errorField(error, 'Code')) || undefined),
    send: async (file, context) => {
      const { url, put } = await openBlob(options, file, context);
      if (context.state.blob?.url !== url) {
        const wanted = Math.min(options.blockSize ?? 4_194_304, file.size);
        context.state.blob = {
          url,
          blocks: [],
          blockSize: Math.max(wanted, Math.ceil(file.size / MOST_BLOCKS)),
        };
      }
      const { blob } = context.state;
      // When only `complete` failed, the next try does not send the file again.
      if (!blob.stored) await (file.size > blob.blockSize ? putBlocks : putWhole)(file, context, put, blob);
      blob.stored = true;
      await context.save();
      context.progress(file.size);
      return options.complete
        ? context.settle(options.complete({ ...callOf(file, context), url }))
        : ({ url } as R);
    },
  });
}

/** Signs, and gives a way to write to that blob, which signs once more if a request is refused. */
async function openBlob(
  options: AzureBlobOptions<unknown>,
  file: File,
  context: Context,
): Promise<{ url: string; put: Put }> {
  const sign = async (): Promise<S3SignedUrl> => {
    const signed = await context.settle(options.sign(callOf(file, context)));
    if (signed?.url?.includes('?')) return signed;
    throw new IntakeError('upload-failed', 'The signing callback gave no SAS URL.', { key: 'error.setup' });
  };
  let signature = sign();
  const [url] = (await signature).url.split('?');

  const put: Put = async (query, request) => {
    for (let again = false; ; again = true) {
      const used = signature;
      const signed = await used;
      if (!signed.url.startsWith(`${url}?`)) {
        const message =
          "The signing callback named another blob. Make the blob's name from the idempotencyKey.";
        throw new IntakeError('upload-failed', message, { key: 'error.setup' });
      }
      const headers = mergeHeaders(request.headers, signed.headers);
      try {
        await context.request({
          ...request,
          method: 'PUT',
          url: signed.url + query,
          headers,
          presigned: true,
        });
        return;
      } catch (error) {
        // Azure has no code of its own for an expired signature.
        if (again || (error as IntakeError).status !== 403) throw explain(error);
        // Blocks that are refused together share one new signature.
        if (signature === used) signature = sign();
      }
    }
  };
  return { url, put };
}

function putWhole(file: File, context: Context, put: Put): Promise<void> {
  return put('', {
    body: file,
    headers: { 'x-ms-blob-type': 'BlockBlob', 'Content-Type': typeOf(file) },
    onProgress: (share) => context.progress(share * file.size),
  });
}

async function putBlocks(file: File, context: Context, put: Put, blob: Progress): Promise<void> {
  const parts = partsOf(file, blob.blockSize);
  const missing = parts.filter(({ partNumber }) => !blob.blocks.includes(partNumber));
  await sendParts(file, context, missing, PARALLEL_BLOCKS, async ({ partNumber, body }, onProgress) => {
    await put(`&comp=block&blockid=${blockId(partNumber)}`, { body, onProgress });
    blob.blocks.push(partNumber);
  });
  // `Latest` finds committed blocks too, so this can be repeated when its answer is lost.
  const list = parts.map(({ partNumber }) => `<Latest>${blockId(partNumber)}</Latest>`).join('');
  await put('&comp=blocklist', {
    body: `<?xml version="1.0" encoding="utf-8"?><BlockList>${list}</BlockList>`,
    headers: { 'Content-Type': 'application/xml', 'x-ms-blob-content-type': typeOf(file) },
  }).catch((error: unknown) => {
    // Azure drops blocks that are not committed within a week.
    if (errorField(error, 'Code') === 'InvalidBlockList') blob.blocks = [];
    throw error;
  });
}

/** The ids of a blob must be base64 of one length. That of six digits needs no escaping in a URL. */
function blockId(partNumber: number): string {
  return btoa(String(partNumber).padStart(6, '0'));
}
