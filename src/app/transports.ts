import { tus } from 'ngx-image-intake/tus';
import {
  base64Json,
  multipart,
  rawBody,
  s3Multipart,
  s3Post,
  s3Put,
  type S3Call,
  type UploadOptions,
  type UploadTransport,
} from 'ngx-image-intake/upload';

export const TRANSPORT_KINDS = [
  { value: 'multipart', label: 'Multipart form' },
  { value: 'raw', label: 'Raw body' },
  { value: 'base64', label: 'Base64 in JSON' },
  { value: 'tus', label: 'tus (resumable)' },
  { value: 's3-put', label: 'S3 presigned PUT' },
  { value: 's3-post', label: 'S3 presigned POST' },
  { value: 's3-multipart', label: 'S3 multipart (resumable)' },
] as const;

export const LINES = [
  { value: 'fast', label: 'Fast' },
  { value: 'slow', label: 'Slow' },
  { value: 'flaky', label: 'Flaky' },
] as const;

export type TransportKind = (typeof TRANSPORT_KINDS)[number]['value'];
export type Line = (typeof LINES)[number]['value'];

export type { StoredFile } from '../../projects/server/stored-file';

/** A transport to the demo's servers. */
export function demoTransport(
  kind: TransportKind,
  line: Line = 'fast',
  tuning: UploadOptions = {},
): UploadTransport {
  const api = line === 'fast' ? '/api' : `/api/${line}`;
  const own = { ...tuning, idempotencyHeader: 'Idempotency-Key' };

  /** An S3 callback that passes what it is told on to the demo's server. */
  const ask =
    <T>(step: string) =>
    async ({ file, signal, ...rest }: S3Call): Promise<T> => {
      const response = await fetch(`${api}/sign/${step}`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ name: file.name, type: file.type, size: file.size, ...rest }),
        signal,
      });
      if (!response.ok) throw response;
      return response.json();
    };

  switch (kind) {
    case 'multipart':
      return multipart({ ...own, url: `${api}/multipart`, field: 'file' });
    case 'raw':
      return rawBody({ ...own, url: `${api}/raw` });
    case 'base64':
      return base64Json({ ...own, url: `${api}/base64` });
    case 'tus':
      return tus({ ...tuning, url: `${api}/tus`, chunkSize: line === 'fast' ? undefined : 256 * 1024 });
    case 's3-put':
      return s3Put({ ...tuning, sign: ask('put'), complete: ask('finish') });
    case 's3-post':
      return s3Post({ ...tuning, sign: ask('post'), complete: ask('finish') });
    case 's3-multipart':
      return s3Multipart({
        ...tuning,
        create: ask('create'),
        signPart: ask('part'),
        complete: ask('complete'),
      });
  }
}
