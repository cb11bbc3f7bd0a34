import type { IncomingMessage, ServerResponse } from 'node:http';

/** Answers one request. `match` holds the groups of the route's pattern. */
export type Handler = (
  request: IncomingMessage,
  response: ServerResponse,
  match: string[],
) => Promise<unknown>;

/** A pattern for "METHOD /path", and its handler. What a handler returns is sent as JSON. */
export type Route = [RegExp, Handler];

/** The largest file that any of the servers takes. */
export const MAX_BYTES = 200 * 1024 ** 2;

/** A refusal, with words for the client. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function tooLarge(limit: number): Refusal {
  return new Refusal(413, `The limit is ${limit} bytes.`);
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response
    .writeHead(status, {
      'content-type': 'application/json',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    })
    .end(JSON.stringify(body));
}

export function header(request: IncomingMessage, name: string): string | undefined {
  return request.headers[name]?.toString();
}

/** A request's body, up to a limit. Stopping early leaves the connection open for the refusal. */
export async function* bodyOf(request: IncomingMessage, limit: number): AsyncIterable<Buffer> {
  if (Number(header(request, 'content-length')) > limit) throw tooLarge(limit);
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > limit) throw tooLarge(limit);
    yield chunk;
  }
}

/** A JSON body's fields. */
export async function readJson(request: IncomingMessage, limit?: number): Promise<Record<string, unknown>> {
  return { ...((await readAnyJson(request, limit)) as object) };
}

export async function readAnyJson(request: IncomingMessage, limit = 1024 ** 2): Promise<unknown> {
  const chunks: Buffer[] = [];
  for await (const chunk of bodyOf(request, limit)) chunks.push(chunk);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, 'The body is not JSON.');
  }
}

/** Checks that a field of a JSON body is a string of a certain form. */
export function text(body: Record<string, unknown>, field: string, form = /^/): string {
  const value = body[field];
  if (typeof value !== 'string' || !form.test(value))
    throw new Refusal(400, `"${field}" is missing or wrong.`);
  return value;
}
