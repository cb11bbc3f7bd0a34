import busboy from 'busboy';
import { createReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { idFor, type FileStore } from './file-store';
import { MAX_BYTES, Refusal, bodyOf, header, readJson, text, type Route } from './http';
import type { StoredFile } from './stored-file';

/** JSON is held in memory whole, so it gets less room than a stream. */
const MAX_JSON_BYTES = 48 * 1024 ** 2;
const PICTURE = /^image\/(jpeg|png|gif|webp|avif|heic|jxl|bmp|tiff|x-icon|svg\+xml)$/;

/** The demo's own server: three ways in, a list, and the stored files. */
export function ownRoutes(store: FileStore): Route[] {
  return [
    [/^POST \/api\/multipart$/, (request) => receiveMultipart(request, store)],
    [/^(?:POST|PUT) \/api\/raw$/, (request) => receiveRaw(request, store)],
    [/^POST \/api\/base64$/, (request) => receiveBase64(request, store)],
    [/^GET \/api\/files$/, () => store.list()],
    [/^GET \/api\/arrivals$/, () => store.arrivals()],
    [/^GET \/api\/files\/([0-9a-f]{32})$/, (_request, response, [id]) => serve(id, response, store)],
    [/^DELETE \/api\/files\/([0-9a-f]{32})$/, (_request, response, [id]) => remove(id, response, store)],
  ];
}

export async function remove(id: string, response: ServerResponse, store: FileStore): Promise<void> {
  if (!(await store.find(id))) throw new Refusal(404, 'There is no such file.');
  await store.remove(id);
  response.writeHead(204).end();
}

function idOf(request: IncomingMessage): string {
  return idFor(header(request, 'idempotency-key'));
}

export async function receiveMultipart(request: IncomingMessage, store: FileStore): Promise<StoredFile> {
  let stored: Promise<StoredFile> | undefined;
  try {
    const parser = busboy({
      headers: request.headers,
      defParamCharset: 'utf8',
      preservePath: true,
      limits: { files: 1, fields: 100 },
    });
    parser.on('file', (_field, content, { filename = '', mimeType }) => {
      // Browsers write quotes and line breaks in a file's name in this way.
      const name = filename.replace(/%(22|0D|0A)/g, decodeURIComponent);
      stored = store.add({ id: idOf(request), name, type: mimeType }, content);
      stored.catch((error: Error) => parser.destroy(error));
    });
    await pipeline(bodyOf(request, MAX_BYTES), parser);
  } catch (error) {
    await stored?.catch(() => undefined);
    // An error with a system call is the disk's, not the client's.
    if (error instanceof Refusal || (error as NodeJS.ErrnoException).syscall) throw error;
    throw new Refusal(400, 'The body is not a whole multipart form.');
  }
  if (!stored) throw new Refusal(400, 'The form holds no file.');
  return stored;
}

async function receiveRaw(request: IncomingMessage, store: FileStore): Promise<StoredFile> {
  const encoded = /filename\*=UTF-8''([^;]*)/i.exec(header(request, 'content-disposition') ?? '')?.[1];
  let name: string;
  try {
    name = decodeURIComponent(encoded ?? '');
  } catch {
    throw new Refusal(400, 'The file name is not percent-encoded UTF-8.');
  }
  const type = header(request, 'content-type') ?? '';
  return store.add({ id: idOf(request), name, type }, bodyOf(request, MAX_BYTES));
}

async function receiveBase64(request: IncomingMessage, store: FileStore): Promise<StoredFile> {
  const body = await readJson(request, MAX_JSON_BYTES);
  const data = text(body, 'data');
  const bytes = Buffer.from(data, 'base64');
  // Node skips whatever is not base64, and would store a damaged file.
  if (bytes.toString('base64') !== data) throw new Refusal(400, '"data" is not base64.');
  return store.add({ id: idOf(request), name: text(body, 'name'), type: text(body, 'type') }, [bytes]);
}

export async function serve(id: string, response: ServerResponse, store: FileStore): Promise<void> {
  const file = await store.find(id);
  if (!file) throw new Refusal(404, 'There is no such file.');
  const isPicture = PICTURE.test(file.type);
  response.writeHead(200, {
    'content-length': file.size,
    'content-type': isPicture ? file.type : 'application/octet-stream',
    'content-disposition': isPicture ? 'inline' : 'attachment',
    // The type is the client's word. Whatever the bytes are, no script of theirs may run on this origin.
    'x-content-type-options': 'nosniff',
    'content-security-policy': "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'",
  });
  await pipeline(createReadStream(store.path(id)), response);
}
