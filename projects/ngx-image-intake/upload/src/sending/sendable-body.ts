import {
  ɵisFile as isFile,
  ɵisRealBlob as isRealBlob,
  ɵmakeFile as makeFile,
  ɵreadBytes as readBytes,
} from 'ngx-image-intake/core';
import type { UploadRequest } from '../transport/transport';
import { unreadable } from './failure';
import { withoutPath } from './without-path';

/** A larger body is not held in memory. */
const LARGEST_COPY = 64 * 1024 ** 2;

/**
 * Whether CapacitorHttp has replaced XMLHttpRequest and fetch. They then report no progress, and must not be asked
 * for any: the bridge's one event comes before the status, so `HttpClient` would take every answer with a body for a 200.
 */
export function isBridged(): boolean {
  const { CapacitorWebXMLHttpRequest: original } = globalThis as {
    CapacitorWebXMLHttpRequest?: { fullObject: unknown };
  };
  return !!original && original.fullObject !== XMLHttpRequest;
}

/**
 * A file with the same bytes in memory. Safari 26.5 and later send a file that lies on disk as an empty body,
 * with no error. This can go once https://bugs.webkit.org/show_bug.cgi?id=319985 is fixed in all versions in use.
 */
export async function inMemory(blob: Blob, signal: AbortSignal): Promise<File> {
  if (blob.size > LARGEST_COPY) return withoutPath(blob);
  const bytes = await readBytes(blob, signal).catch(({ cause }: Error) => {
    signal.throwIfAborted();
    throw unreadable(cause);
  });
  const { name = 'blob', lastModified } = isFile(blob) ? blob : {};
  return makeFile([bytes], name, { type: blob.type, lastModified });
}

/** The request's body, in a form whose bytes every browser and web view really sends. */
export async function sendableBody(
  { body, headers = {} }: UploadRequest,
  signal: AbortSignal,
): Promise<unknown> {
  if (body instanceof FormData) {
    const form = new FormData();
    for (const [name, value] of body) {
      form.append(name, typeof value === 'string' ? value : await inMemory(value, signal));
    }
    return form;
  }
  if (!isRealBlob(body)) return body;
  const file = await inMemory(body as Blob, signal);
  if (!isBridged()) return file;
  // The bridge writes any Blob but a File as `{}`. It makes a header of the type, and Android sends no body without.
  const type = Object.entries(headers).find(([name]) => /^content-type$/i.test(name))?.[1] ?? file.type;
  return makeFile([file], file.name, { type: type || 'application/octet-stream' });
}
