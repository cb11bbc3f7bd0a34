import { FileStore as TusStore } from '@tus/file-store';
import { Server, type Upload } from '@tus/server';
import { createReadStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileStore } from './file-store';
import { MAX_BYTES, type Route } from './http';
import { apiRoot } from './lines';

/** `@tus/server` at `/api/tus`. A finished upload joins the other files under its tus id. */
export async function tusRoutes(directory: string, store: FileStore): Promise<Route[]> {
  await mkdir(directory, { recursive: true });
  const datastore = new TusStore({ directory });
  const keep = async ({ id, metadata }: Upload): Promise<void> => {
    if (await store.find(id)) return;
    const file = { id, name: metadata?.['filename'] ?? '', type: metadata?.['filetype'] ?? '' };
    await store.add(file, createReadStream(join(directory, id)));
  };
  const server = new Server({
    path: '/api/tus',
    datastore,
    maxSize: MAX_BYTES,
    generateUrl: (request, { id }) => `${apiRoot(request.headers.get('x-line'))}/tus/${id}`,
    onUploadFinish: async (_request, upload) => {
      await keep(upload);
      return {};
    },
    // A client that was cut off after its last byte learns from a HEAD that it is done, and sends no more.
    onIncomingRequest: async (request, id) => {
      const upload = request.method === 'HEAD' && (await datastore.getUpload(id).catch(() => undefined));
      if (upload && upload.offset === upload.size) await keep(upload);
    },
  });
  // No GET: it would serve a file under the type that its sender chose.
  const pattern = /^(?:POST|HEAD|PATCH|DELETE|OPTIONS) \/api\/tus(?:\/[0-9a-f]{32})?$/;
  return [[pattern, (request, response) => server.handle(request, response)]];
}
