import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { forward } from '../../server/forward';
import { startServers } from '../../server/servers';
import { test as base, expect, watchErrors } from './test';

export const KINDS = ['multipart', 'raw', 'base64', 'tus', 's3-put', 's3-post', 's3-multipart'];
export const MB = 1024 ** 2;

const portOf = (url) => Number(new URL(url).port);

/**
 * The real servers behind a proxy that also serves the pages. The proxy logs each request under `/api/` in
 * `seen`, and asks `fault(entry)` what to do with it: nothing, `{ hang }`, `{ status, headers, body }`,
 * or the `through` and `onAnswer` of `forward`.
 */
async function startNetwork(site) {
  const folder = mkdtempSync(join(site.scratch, 'servers-'));
  let servers = await startServers({ folder });
  const port = portOf(servers.url);

  const listener = async (request, response) => {
    const { url: path, method, headers } = request;
    if (!path.startsWith('/api/')) return site.answer(request, response);
    const size = Number(headers['content-length'] ?? 0);
    const entry = { method, path, headers, size, passed: 0, status: 0, closed: false };
    network.seen.push(entry);
    response.once('close', () => (entry.closed = true));
    const fault = (await network.fault(entry)) ?? {};
    if (fault.hang) return request.resume();
    if (fault.status) {
      return request
        .resume()
        .once('end', () => response.writeHead(fault.status, fault.headers).end(fault.body));
    }
    return forward(request, response, {
      port,
      path,
      through: async function* (body) {
        for await (const chunk of fault.through?.(body) ?? body) {
          entry.passed += chunk.length;
          yield chunk;
        }
      },
      onAnswer: (answer) => {
        if (fault.onAnswer?.(answer) === false) return false;
        entry.status = answer.statusCode;
        return true;
      },
    });
  };
  // Two ports are two origins. No connection is reused, or the browser would repeat a cut request by itself.
  const proxies = [0, 1].map(() =>
    createServer((request, response) => {
      response.shouldKeepAlive = false;
      return listener(request, response);
    }).listen(0, '127.0.0.1'),
  );
  await Promise.all(proxies.map((proxy) => once(proxy, 'listening')));
  const [url, otherOrigin] = proxies.map((proxy) => `http://127.0.0.1:${proxy.address().port}`);

  const network = {
    url,
    otherOrigin,
    seen: [],
    fault: () => undefined,
    requests: (method, path = '') =>
      network.seen.filter((it) => it.method === method && it.path.includes(path)),
    /** What the servers hold, oldest first, each with the SHA-256 of its bytes. */
    stored: async () => {
      const files = [];
      for (const { name, url } of await (await fetch(`${servers.url}/api/files`)).json()) {
        const bytes = Buffer.from(await (await fetch(servers.url + url)).arrayBuffer());
        files.unshift({ name, hash: createHash('sha256').update(bytes).digest('hex') });
      }
      return files;
    },
    arrivals: async () => (await fetch(`${servers.url}/api/arrivals`)).json(),
    restart: async () => {
      await servers.close();
      servers = await startServers({ folder, port });
    },
    close: async () => {
      for (const proxy of proxies) proxy.close().closeAllConnections();
      await servers.close();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  return network;
}

export const test = base.extend({
  network: async ({ site }, use) => {
    const network = await startNetwork(site);
    await use(network);
    await network.close();
  },

  /** Opens a case of `app/cases/upload.ts` behind the proxy. Any page error fails the test. */
  open: async ({ page, network }, use) => {
    const errors = watchErrors(page);
    await use(async (name = 'upload', { zone = false } = {}) => {
      await page.goto(`${network.url}/?case=${name}${zone ? '&zone' : ''}`);
      await page.waitForFunction(() => 'app' in window);
    });
    expect(errors).toEqual([]);
  },
});

export { expect };
