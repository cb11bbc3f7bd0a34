import {
  request as httpRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
} from 'node:http';
import { pipeline } from 'node:stream/promises';

export interface Forwarding {
  /** The port on loopback, and the path with its query. */
  port: number;
  path: string;
  /** Headers to add to the request, or to replace. */
  headers?: OutgoingHttpHeaders;
  /** Stands between the client's body and the server. If it throws, both connections are cut. */
  through?: (body: AsyncIterable<Buffer>) => AsyncIterable<Buffer>;
  /** Sees the answer before the client does. If it returns false, the client is cut off instead. */
  onAnswer?: (answer: IncomingMessage) => boolean;
}

/** Passes a request on to another server on loopback. Resolves when the exchange is over, however it ended. */
export function forward(request: IncomingMessage, response: ServerResponse, to: Forwarding): Promise<void> {
  const upstream = httpRequest({
    host: '127.0.0.1',
    port: to.port,
    path: to.path,
    method: request.method,
    headers: { ...request.headers, ...to.headers },
    agent: false,
  });
  let answered = false;
  upstream.on('response', (answer) => {
    if (to.onAnswer?.(answer) === false) return void response.destroy();
    answered = true;
    // These two speak of the connection to the server, not of the client's.
    for (const name of ['connection', 'keep-alive']) delete answer.headers[name];
    response.writeHead(answer.statusCode ?? 502, answer.headers);
    pipeline(answer, response).catch(() => response.destroy());
  });
  upstream.on('error', () => answered || response.destroy());
  const body = request.iterator({ destroyOnReturn: false });
  pipeline(to.through?.(body) ?? body, upstream).catch(() =>
    answered ? request.resume() : response.destroy(),
  );
  return new Promise((resolve) =>
    response.once('close', () => {
      upstream.destroy();
      resolve();
    }),
  );
}
