import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sendJson } from '../../server/http';
import { listen } from './listen';

const PUBLIC = '/storage/v1/object/public/';

/**
 * A stand-in, and no server of Supabase's. Like theirs it is built on `@tus/server`, and it makes the checks of
 * src/http/routes/tus/lifecycle.ts in github.com/supabase/storage: an object is named by the metadata, every request
 * needs a token, and without `x-upsert` none but HEAD passes once the object exists.
 */
export async function startSupabase() {
  const directory = mkdtempSync(join(tmpdir(), 'intake-supabase-'));
  const [objects, names, tokens] = [new Map(), new Map(), new Set()];
  const tus = new Server({
    path: '/storage/v1/upload/resumable',
    datastore: new FileStore({ directory }),
    allowedHeaders: ['x-upsert'],
    namingFunction: (_request, { bucketName, objectName }) => {
      const id = randomUUID();
      names.set(id, `${bucketName}/${objectName}`);
      return id;
    },
    onIncomingRequest: async ({ method, headers }, id) => {
      if (!tokens.has(headers.get('authorization'))) throw { status_code: 403, body: 'Invalid JWT' };
      if (method !== 'HEAD' && headers.get('x-upsert') !== 'true' && objects.has(names.get(id)))
        throw { status_code: 409, body: 'The resource already exists' };
    },
    onUploadFinish: async (_request, { id }) => {
      objects.set(names.get(id), readFileSync(join(directory, id)));
      return {};
    },
  });

  const server = await listen((request, response) => {
    if (request.url.includes('/upload/')) return tus.handle(request, response);
    response
      .setHeader('access-control-allow-origin', '*')
      .setHeader('access-control-allow-headers', '*, authorization');
    if (request.url.startsWith(PUBLIC)) return response.end(objects.get(request.url.slice(PUBLIC.length)));
    const token = randomUUID();
    tokens.add(`Bearer ${token}`);
    return sendJson(response, 200, {
      access_token: token,
      refresh_token: token,
      expires_in: 3600,
      user: { id: 'user' },
    });
  });
  return {
    ...server,
    count: async () => objects.size,
    close: async () => {
      await server.close();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
