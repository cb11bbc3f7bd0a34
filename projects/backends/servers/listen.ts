import { once } from 'node:events';
import { createServer } from 'node:http';

/** What the servers of the tests refuse a file by this name with. The markup must stay text. */
export const REFUSED = { name: 'dark.png', message: 'The photo is <b>too dark</b>.' };

/** Serves on a free port of loopback. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
