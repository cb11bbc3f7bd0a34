import type { IncomingMessage } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { forward } from './forward';
import { header, sendJson, type Route } from './http';

const SLOW_BYTES_PER_SECOND = 128 * 1024;

/** The start of the path by which a request came, so that an address in the answer takes the same line. */
export function apiRoot(line: string | null | undefined): string {
  return line === 'slow' || line === 'flaky' ? `/api/${line}` : '/api';
}

export function apiRootOf(request: IncomingMessage): string {
  return apiRoot(header(request, 'x-line'));
}

/** `/api/slow/…` and `/api/flaky/…` lead to `/api/…` over a bad line. */
export function lineRoutes(port: () => number): Route[] {
  let transfers = 0;
  return [
    [
      /^\w+ \/api\/(slow|flaky)\//,
      async (request, response, [line]) => {
        const path = (request.url ?? '').replace(`/${line}/`, '/');
        const size = Number(header(request, 'content-length') ?? 0);
        const to = { port: port(), path, headers: { 'x-line': line } };
        if (line === 'slow') return forward(request, response, { ...to, through: slowly });
        // Of the requests that carry a file, one in three is cut and the next is turned away.
        const turn = size > 1024 && !path.startsWith('/api/sign/') ? transfers++ % 3 : 2;
        if (turn !== 1) return forward(request, response, turn ? to : { ...to, through: cutAfter(size / 2) });
        request.resume();
        response.setHeader('retry-after', '1');
        return sendJson(response, 503, { message: 'The flaky line is busy.' });
      },
    ],
  ];
}

async function* slowly(body: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  for await (const chunk of body) {
    await setTimeout((chunk.length / SLOW_BYTES_PER_SECOND) * 1000);
    yield chunk;
  }
}

/** Lets this many bytes of a body through, then cuts the connection. */
export function cutAfter(bytes: number): (body: AsyncIterable<Buffer>) => AsyncIterable<Buffer> {
  return async function* (body) {
    let left = Math.floor(bytes);
    for await (const chunk of body) {
      yield chunk.subarray(0, left);
      if ((left -= chunk.length) <= 0) break;
    }
    throw new Error('The line was cut.');
  };
}
