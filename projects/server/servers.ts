import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStore } from './file-store';
import { Refusal, header, sendJson, type Route } from './http';
import { lineRoutes } from './lines';
import { messageRoutes } from './message-routes';
import { ownRoutes } from './own-routes';
import { privateRoutes } from './private-routes';
import { productRoutes } from './product-routes';
import { startS3 } from './s3-storage';
import { signingRoutes } from './signing-routes';
import { tusRoutes } from './tus-routes';

export type { Arrival, StoredFile } from './stored-file';

export interface Servers {
  url: string;
  /** Answers a request under `/api/` and gives true. For any other it gives false. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<boolean>;
  close(): Promise<void>;
}

/**
 * Starts the demo's own server, a tus server and a stand-in for S3, behind one address on loopback.
 * Without a `folder`, files go to a temporary one that `close` removes. Without a `port`, a free one is taken.
 */
export async function startServers(options: { folder?: string; port?: number } = {}): Promise<Servers> {
  const folder = options.folder ?? (await mkdtemp(join(tmpdir(), 'image-intake-')));
  const store = await FileStore.open(join(folder, 'files'), '/api/files');
  const privateStore = await FileStore.open(join(folder, 'private'), '/api/private/pictures');
  const s3 = await startS3(join(folder, 's3'));
  let port = 0;
  const routes = [
    ...lineRoutes(() => port),
    ...ownRoutes(store),
    ...privateRoutes(privateStore),
    ...productRoutes(),
    ...messageRoutes(),
    ...(await tusRoutes(join(folder, 'tus'), store)),
    ...signingRoutes(s3, store),
    s3.route,
  ];

  const handle: Servers['handle'] = async (request, response) => {
    if (!request.url?.startsWith('/api/')) return false;
    await answer(routes, request, response);
    return true;
  };
  // A slow upload may take longer than the five minutes that Node allows a request.
  const server = createServer({ requestTimeout: 0 }, (request, response) =>
    answer(routes, request, response),
  );
  const release = async (): Promise<void> => {
    await s3.close();
    if (!options.folder) await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  } catch (error) {
    await release();
    throw error;
  }
  ({ port } = server.address() as AddressInfo);

  return {
    url: `http://127.0.0.1:${port}`,
    handle,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
      await release();
    },
  };
}

async function answer(routes: Route[], request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    // Any site that the developer visits can send a form to loopback.
    if (header(request, 'sec-fetch-site') === 'cross-site')
      throw new Refusal(403, 'Other sites may not call this.');
    const line = `${request.method} ${request.url?.split('?')[0]}`;
    const route = routes.find(([pattern]) => pattern.test(line));
    if (!route) throw new Refusal(404, 'There is nothing at this address.');
    const [pattern, handler] = route;
    const result = await handler(request, response, pattern.exec(line)?.slice(1) ?? []);
    if (result && !response.headersSent) sendJson(response, 200, result);
  } catch (error) {
    if (response.headersSent || request.socket.destroyed) return void response.destroy();
    // A browser reads the answer only once it has sent its whole body.
    request.resume();
    if (error instanceof Refusal) return sendJson(response, error.status, { message: error.message });
    console.error(error);
    sendJson(response, 500, { message: 'The server failed.' });
  }
}
