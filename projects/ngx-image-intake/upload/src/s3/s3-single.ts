import { mergeHeaders, typeOf } from '../http/http-options';
import { settle, type MaybeAsync } from '../sending/settle';
import { defineTransport } from '../transport/define-transport';
import type { UploadOptions, UploadRequest, UploadTransport } from '../transport/transport';
import {
  LARGEST_REQUEST,
  callOf,
  checkSize,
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
  return singleRequest(options, postKey, (signed, file) => {
    const body = new FormData();
    for (const [name, value] of Object.entries(signed.fields)) {
      body.append(name, name === 'key' ? postKey(signed, file) : value);
    }
    // S3 ignores every field that follows the file.
    body.append('file', file);
    return { method: 'POST', body };
  });
}

// S3 would fill in this variable from the name as the browser escaped it, and the key would not be known here.
function postKey({ fields }: S3SignedPost, { name }: File): string {
  return fields['key']?.replaceAll('${filename}', () =>
    name.replace(/^.*[/\\]/s, '').replace(/[\r\n]/g, ' '),
  );
}

function singleRequest<S extends { url: string }, R>(
  options: S3Options<S, R>,
  keyOf: (signed: S, file: File) => string,
  build: (signed: S, file: File) => Omit<UploadRequest, 'url'>,
): UploadTransport<R> {
  return defineTransport<R, { stored: S3Object }>({
    ...options,
    shouldRetry: retryingS3(options),
    send: async (file, context) => {
      checkSize(file, LARGEST_REQUEST);
      const call = callOf(file, context);
      // When only `complete` failed, the next try does not send the file again.
      if (!context.state.stored) {
        const { signed, response } = await signAndSend(
          context,
          () => options.sign(call),
          (signed) => ({
            ...build(signed, file),
            onProgress: (share) => context.progress(share * file.size),
          }),
        );
        context.state.stored = { key: keyOf(signed, file), etag: response.headers.get('ETag') };
      }
      const { stored } = context.state;
      context.progress(file.size);
      return options.complete ? settle(options.complete({ ...call, ...stored }), call.signal) : (stored as R);
    },
  });
}
