import * as sdk from '@aws-sdk/client-s3';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { createHash } from 'node:crypto';

/** The app's server as docs/upload-servers.md has it, with a new bucket. `tweaks` alter what it signs. */
export async function openBackend({ url, credentials }, Bucket, origin) {
  // On Node 20 the SDK warns about its future releases, which the lock file keeps out.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  // Everything is spelled out, so that the SDK looks up no credentials, region or endpoint.
  const s3 = new sdk.S3Client({
    endpoint: url,
    credentials,
    region: 'us-east-1',
    defaultsMode: 'standard',
    forcePathStyle: true,
    maxAttempts: 1,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
  const call = (name, input) => s3.send(new sdk[`${name}Command`]({ Bucket, ...input }));
  const sign = (name, input, options) =>
    getSignedUrl(s3, new sdk[`${name}Command`]({ Bucket, ...input }), options);
  await call('CreateBucket');
  const rule = {
    AllowedOrigins: [origin],
    AllowedMethods: ['PUT', 'POST'],
    AllowedHeaders: ['content-type', 'ngsw-bypass'],
    ExposeHeaders: ['ETag'],
  };
  await call('PutBucketCors', { CORSConfiguration: { CORSRules: [rule] } });

  const calls = [];
  const tweaks = { put: [], post: [], part: [] };
  const steps = {
    put: async ({ idempotencyKey: Key, size, type }) => ({
      key: Key,
      url: await sign('PutObject', { Key, ContentLength: size, ContentType: type }, tweaks.put.shift()),
    }),
    post: ({ idempotencyKey: Key, type }) =>
      createPresignedPost(s3, {
        Bucket,
        Key,
        Fields: { 'Content-Type': type },
        Conditions: [['content-length-range', 1, 100_000]],
        ...tweaks.post.shift(),
      }),
    create: async ({ idempotencyKey: Key, type }) => ({
      key: Key,
      uploadId: (await call('CreateMultipartUpload', { Key, ContentType: type })).UploadId,
    }),
    signPart: async ({ key: Key, uploadId: UploadId, partNumber: PartNumber }) => ({
      url: await sign('UploadPart', { Key, UploadId, PartNumber }, tweaks.part.shift()),
    }),
    listParts: async ({ key: Key, uploadId: UploadId }) => {
      const { Parts = [] } = await call('ListParts', { Key, UploadId });
      return Parts.map(({ PartNumber, ETag, Size }) => ({ partNumber: PartNumber, etag: ETag, size: Size }));
    },
    complete: async ({ key: Key, uploadId: UploadId, parts }) => {
      const Parts = parts.map(({ partNumber, etag }) => ({ PartNumber: partNumber, ETag: etag }));
      await call('CompleteMultipartUpload', { Key, UploadId, MultipartUpload: { Parts } }).catch((error) =>
        call('HeadObject', { Key }).catch(() => Promise.reject(error)),
      );
      return { key: Key };
    },
    abort: async ({ key: Key, uploadId: UploadId }) =>
      void (await call('AbortMultipartUpload', { Key, UploadId })),
  };

  return {
    calls,
    tweaks,
    steps,
    /** Answers as over HTTP: with a status, and with S3's name for an error. */
    answer: (step, body) => {
      calls.push(step + (body.partNumber ?? ''));
      return steps[step](body).then(
        (value) => ({ status: 200, value: value ?? null }),
        ({ name, $metadata }) => ({ status: $metadata?.httpStatusCode ?? 500, value: { name } }),
      );
    },
    openUploads: async () => (await call('ListMultipartUploads')).Uploads ?? [],
    objects: async () => {
      const { Contents = [] } = await call('ListObjects');
      const read = async ({ Key }) => {
        const { Body, ContentType } = await call('GetObject', { Key });
        const hash = createHash('sha256').update(await Body.transformToByteArray());
        return { key: Key, type: ContentType, hash: hash.digest('hex') };
      };
      return Promise.all(Contents.map(read));
    },
    close: () => s3.destroy(),
  };
}
