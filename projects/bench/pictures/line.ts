import busboy from 'busboy';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Route } from '../../tools/static-server';

/** A server for multipart forms at `/store`, behind one line of limited speed that all requests share. */
export class Line {
  megabits = Infinity;
  /** The files that have arrived, by name. */
  readonly stored = new Map<string, Buffer>();
  /** When the bytes that were sent so far will have crossed. */
  private freeAt = 0;

  readonly route: Route = async (request, response, { pathname }) => {
    if (pathname !== '/store') return false;
    let crossedAt = 0;
    request.on('data', ({ length }: Buffer) => {
      const takes = (8 * length) / (1000 * this.megabits);
      crossedAt = this.freeAt = Math.max(this.freeAt, performance.now()) + takes;
    });
    const form = busboy({ headers: request.headers }).on('file', (_, stream, { filename = '' }) => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => chunks.push(chunk));
      stream.on('end', () => this.stored.set(filename, Buffer.concat(chunks)));
    });
    await once(request.pipe(form), 'close');
    await sleep(Math.max(0, crossedAt - performance.now()));
    response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
    return true;
  };
}
