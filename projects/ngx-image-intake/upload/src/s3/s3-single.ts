import { mergeHeaders, typeOf } from '../http/http-options';
import type { MaybeAsync } from '../sending/settle';
import { makeTransport } from '../transport/define-transport';
import type { UploadOptions, UploadRequest, UploadTransport } from '../transport/transport';
import {
  LARGEST_REQUEST,
  callOf,
  checkSize,
  isLoss,
  retryingS3,
  signAndSend,
  type S3Call,
  type S3SignedUrl,
} from './s3-request';

/** An object that the storage has taken. */
export interface S3Object {
  key: string;
  /** Null where the bucket's CORS rules do not expose it. */
  etag: string | null;
}

/** A presigned POST, as the AWS SDK's `createPresignedPost` gives it. */
export interface S3SignedPost {
  url: string;
  fields: Record<string, string>;
}

/** The options of `s3Put` and `s3Post`. `S` is what signing gives, and `R` the response. */
export interface S3Options<S, R = S3Object> extends UploadOptions {
  /** Asks the app's server for permission. It is called for each try, and again when a signature has expired. */
  sign: (call: S3Call) => MaybeAsync<S>;
  /** Tells the app's server that the object is there. Its result is the response. Default: the `S3Object`. */
  complete?: (call: S3Call & S3Object) => MaybeAsync<R>;
}

/** Sends a file to a presigned PUT URL of S3 or a compatible store. */
export function s3Put<R = S3Object>(
  options: S3Options<S3SignedUrl & { key: string }, R>,
): UploadTransport<R> {
  return singleRequest(
    's3-put',
    options,
    ({ key }) => key,
    ({ headers }, file) => ({
      method: 'PUT',
      headers: mergeHeaders({ 'Content-Type': typeOf(file) }, headers),
      body: file,
    }),
  );
}

/** Sends a file as a presigned POST, whose policy lets the storage itself limit size and type. */
export function s3Post<R = S3Object>(options: S3Options<S3SignedPost, R>): UploadTransport<R> {
  return singleRequest('s3-post', options, postKey, (signed, file) => {
    const body = new FormData();
    for (const [name, value] of Object.entries(signed.fields)) {
      body.append(name, isKeyField(name) ? postKey(signed, file) : value);
    }
    // S3 ignores every field that follows the file.
    body.append('file', file);
    return { method: 'POST', body };
  });
}

// S3 reads a field's name in any case.
function isKeyField(name: string): boolean {
  return name.toLowerCase() === 'key';
}

// S3 would fill in this variable from the name as the browser escaped it, and the key would not be known here.
function postKey({ fields }: S3SignedPost, { name }: File): string {
  return fields[Object.keys(fields).find(isKeyField) ?? 'key']?.replaceAll('${filename}', () =>
    name.replace(/^.*[/\\]/s, '').replace(/[\r\n]/g, ' '),
  );
}

/** Checkpoints hold this. */
interface State {
  stored: S3Object;
  bucket: string;
}

function singleRequest<S extends { url: string }, R>(
  kind: string,
  options: S3Options<S, R>,
  keyOf: (signed: S, file: File) => string,
  build: (signed: S, file: File) => Omit<UploadRequest, 'url'>,
): UploadTransport<R> {
  return makeTransport<R, State>({
    ...options,
    ɵkind: kind,
    ɵresumes: ({ stored }) => !!stored,
    shouldRetry: retryingS3(options),
    send: async (file, context) => {
      checkSize(file, LARGEST_REQUEST);
      const { state } = context;
      const call = callOf(file, context);
      // Only a signature tells whether the transport still leads to the same bucket after a reload.
      if (state.stored && context.restored) {
        const signed = await context.settle(options.sign(call));
        if (!signed?.url || bucketOf(signed.url, keyOf(signed, file)) !== state.bucket)
          state.stored = undefined;
      }
      // When only `complete` failed, the next try does not send the file again.
      if (!state.stored) {
        const { signed, response } = await signAndSend(
          context,
          () => options.sign(call),
          (signed) => ({
            ...build(signed, file),
            onProgress: (share) => context.progress(share * file.size),
          }),
        );
        state.stored = { key: keyOf(signed, file), etag: response.headers.get('ETag') };
        state.bucket = bucketOf(signed.url, state.stored.key);
        await context.save();
      }
      const { stored } = state;
      context.progress(file.size);
      if (!options.complete) return stored as R;
      try {
        return await context.settle(options.complete({ ...call, ...stored }));
      } catch (error) {
        if (isLoss(error)) state.stored = undefined;
        throw error;
      }
    },
  });
}

/** A signed URL without its query, and without the key where that ends the path. */
function bucketOf(url: string, key: string): string {
  let [address] = url.split('?');
  try {
    address = decodeURIComponent(address);
  } catch {
    // It is then compared as it is written.
  }
  return key && address.endsWith(key) ? address.slice(0, -key.length) : address;
}
