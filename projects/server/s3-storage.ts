import { S3Client } from '@aws-sdk/client-s3';
import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import { forward } from './forward';
import { ID } from './file-store';
import { MAX_BYTES, Refusal, header, tooLarge, type Route } from './http';

export const BUCKET = 'pictures';

/** URLs are signed for this host, not for a port, so that they outlive a restart. Nothing connects to it. */
const SIGNED_HOST = '127.0.0.1';

const CORS = `<CORSConfiguration><CORSRule>
  <AllowedOrigin>http://127.0.0.1:*</AllowedOrigin><AllowedOrigin>http://localhost:*</AllowedOrigin>
  <AllowedMethod>PUT</AllowedMethod><AllowedMethod>POST</AllowedMethod>
  <AllowedHeader>content-type</AllowedHeader><ExposeHeader>ETag</ExposeHeader>
</CORSRule></CORSConfiguration>`;

/** What this file uses of `@20minutes/s3rver`, which has no types. */
interface S3rver {
  httpServer: Server;
  store: { putObject(object: { key?: string }): Promise<unknown> };
  run(): Promise<{ port: number }>;
}

export interface S3Storage {
  /** For calls from server to storage. */
  client: S3Client;
  /** For signing the browser's requests. */
  signer: S3Client;
  /** The browser's way in: `/api/s3/pictures/…`. */
  route: Route;
  close(): Promise<void>;
}

/** Starts the stand-in for S3, with one bucket. */
export async function startS3(directory: string): Promise<S3Storage> {
  // On Node 20 the SDK warns about its future releases, which the lock file keeps out.
  process.env['AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED'] ??= 'true';
  await mkdir(directory, { recursive: true });
  const Storage: new (options: object) => S3rver = createRequire(import.meta.url)('@20minutes/s3rver');
  const storage = new Storage({
    directory,
    address: '127.0.0.1',
    port: 0,
    silent: true,
    configureBuckets: [{ name: BUCKET, configs: [CORS] }],
  });
  // s3rver checks no POST policy, and makes a path of whatever key a form names.
  const putObject = storage.store.putObject.bind(storage.store);
  storage.store.putObject = (object) =>
    ID.test(object.key ?? '') ? putObject(object) : Promise.reject(new Error('Not a key of this bucket.'));
  const { port } = await storage.run();
  const client = clientFor(`http://127.0.0.1:${port}`);

  return {
    client,
    signer: clientFor(`http://${SIGNED_HOST}`),
    route: [
      /^(?:PUT|POST|OPTIONS) \/api\/s3\/pictures(?:\/|(\/[0-9a-f]{32}))?$/,
      async (request, response, [key]) => {
        const path = (request.url ?? '').slice('/api/s3'.length);
        const query = new URL(path, 'http://localhost').searchParams;
        if (request.method !== 'OPTIONS') {
          // s3rver checks a signature that is there, but lets a request without one do anything.
          const allowed =
            request.method === 'PUT' ? key && query.has('X-Amz-Algorithm') : !key && !query.size;
          if (!allowed) throw new Refusal(403, 'The request is not signed.');
          if (!(Number(header(request, 'content-length')) <= MAX_BYTES)) throw tooLarge(MAX_BYTES);
        }
        await forward(request, response, { port, path, headers: { host: SIGNED_HOST } });
      },
    ],
    close: async () => {
      client.destroy();
      storage.httpServer.close().closeAllConnections();
      await once(storage.httpServer, 'close');
    },
  };
}

// Everything is spelled out, so that the SDK looks up no credentials, region or endpoint. The key is s3rver's.
function clientFor(endpoint: string): S3Client {
  return new S3Client({
    endpoint,
    region: 'us-east-1',
    credentials: { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' },
    defaultsMode: 'standard',
    forcePathStyle: true,
    maxAttempts: 1,
    // Otherwise a presigned URL carries the checksum of an empty body.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
}
