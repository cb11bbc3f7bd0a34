import {
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  GetObjectCommand,
  PutObjectCommand,
  UploadPartCommand,
} from '@aws-sdk/client-s3';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import type { Readable } from 'node:stream';
import { ID, idFor, type FileStore } from './file-store';
import { MAX_BYTES, Refusal, readJson, text, tooLarge, type Route } from './http';
import { apiRootOf } from './lines';
import { BUCKET as Bucket, type S3Storage } from './s3-storage';
import type { StoredFile } from './stored-file';

type Body = Record<string, unknown>;

/** Answers one of the browser's callbacks. `local` turns a signed URL into its address under `/api/`. */
type Step = (body: Body, local: (url: string) => string) => Promise<unknown>;

const expiresIn = 600;

/** The app's side of the S3 transports, at `/api/sign/…`. */
export function signingRoutes({ client, signer }: S3Storage, store: FileStore): Route[] {
  const finishing = new Map<string, Promise<StoredFile>>();

  /** Lists an object with the other files. A repeated call, even one that overlaps, gets the first one's answer. */
  const finish = (body: Body, assemble?: () => Promise<unknown>): Promise<StoredFile> => {
    const file = { id: text(body, 'key', ID), name: text(body, 'name'), type: text(body, 'type') };
    const copy = async (): Promise<StoredFile> => {
      const known = await store.find(file.id);
      if (known) return known;
      // Assembling fails if an earlier call did it. What counts is whether the object is there.
      await assemble?.().catch(() => undefined);
      const object = await client
        .send(new GetObjectCommand({ Bucket, Key: file.id }))
        .catch((error: Error) => {
          throw error.name === 'NoSuchKey' ? new Refusal(404, 'The storage has no such object.') : error;
        });
      const content = object.Body as Readable;
      if (object.ContentLength === sizeOf(body)) return store.add(file, content);
      content.destroy();
      throw new Refusal(422, 'The stored object has another size.');
    };
    const result = finishing.get(file.id) ?? copy().finally(() => finishing.delete(file.id));
    finishing.set(file.id, result);
    return result;
  };

  const steps: Record<string, Step> = {
    put: async (body, local) => {
      const Key = newKey(body);
      return {
        key: Key,
        url: local(await getSignedUrl(signer, new PutObjectCommand({ Bucket, Key }), { expiresIn })),
      };
    },
    post: async (body, local) => {
      const { url, fields } = await createPresignedPost(signer, {
        Bucket,
        Key: newKey(body),
        Conditions: [['content-length-range', 0, MAX_BYTES]],
        Expires: expiresIn,
      });
      return { url: local(url), fields };
    },
    create: async (body) => {
      const key = newKey(body);
      const { UploadId } = await client.send(new CreateMultipartUploadCommand({ Bucket, Key: key }));
      return { key, uploadId: UploadId };
    },
    part: async (body, local) => {
      const command = new UploadPartCommand({ ...uploadOf(body), PartNumber: partNumberOf(body) });
      return { url: local(await getSignedUrl(signer, command, { expiresIn })) };
    },
    complete: async (body) => {
      const parts: Body[] = Array.isArray(body['parts']) ? body['parts'] : [];
      const Parts = parts.map((part) => ({
        PartNumber: partNumberOf({ ...part }),
        ETag: text(part, 'etag'),
      }));
      const command = new CompleteMultipartUploadCommand({ ...uploadOf(body), MultipartUpload: { Parts } });
      return finish(body, () => client.send(command));
    },
    finish: async (body) => finish(body),
  };

  return Object.entries(steps).map(([name, step]) => [
    new RegExp(`^POST /api/sign/${name}$`),
    async (request) =>
      step(await readJson(request), (url) => url.replace(/^http:\/\/[^/]+/, `${apiRootOf(request)}/s3`)),
  ]);
}

function newKey(body: Body): string {
  sizeOf(body);
  return idFor(text(body, 'idempotencyKey'));
}

function sizeOf(body: Body): number {
  const size = wholeNumber(body, 'size', 0, Infinity);
  if (size > MAX_BYTES) throw tooLarge(MAX_BYTES);
  return size;
}

function partNumberOf(body: Body): number {
  return wholeNumber(body, 'partNumber', 1, 10_000);
}

function wholeNumber(body: Body, field: string, least: number, most: number): number {
  const value = body[field];
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new Refusal(400, `"${field}" is missing or wrong.`);
}

function uploadOf(body: Body): { Bucket: string; Key: string; UploadId: string } {
  return { Bucket, Key: text(body, 'key', ID), UploadId: text(body, 'uploadId', ID) };
}
