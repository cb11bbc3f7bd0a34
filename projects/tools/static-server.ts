import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, normalize } from 'node:path';

const types: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
};

export interface StaticServer {
  url: string;
  /** Answers a request that another server has taken. */
  answer(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

/** Answers a request and returns true, or returns false to leave it to the folders. */
export type Route = (
  request: IncomingMessage,
  response: ServerResponse,
  url: URL,
) => boolean | Promise<boolean>;

/** Serves folders on loopback, each under its URL prefix. The first prefix that matches wins. */
export async function serveFolders(folders: Record<string, string>, route?: Route): Promise<StaticServer> {
  const answer: StaticServer['answer'] = async (request, response) => {
    try {
      const url = new URL(request.url ?? '/', 'http://localhost');
      if (await route?.(request, response, url)) return;
      const path = normalize(decodeURIComponent(url.pathname))
        .replaceAll('\\', '/')
        .replace(/\/$/, '/index.html');
      const prefix = Object.keys(folders).find((candidate) => path.startsWith(candidate)) ?? '';
      // A page has some sixty small files, and for those the thread pool costs more than the read.
      const body = readFileSync(join(folders[prefix], path.slice(prefix.length)));
      response
        .writeHead(200, { 'content-type': types[extname(path)] ?? 'application/octet-stream' })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  };
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    answer,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
