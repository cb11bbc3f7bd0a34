import { forTry, type PerTry, type WithAsync } from '../transport/per-try';
import type { UploadTransport } from '../transport/transport';
import { sendWhole, wholeFileTransport, type ServerOptions } from './http-options';

export interface GraphqlOptions extends WithAsync<ServerOptions> {
  /** The mutation, as text. */
  query: string;
  /** Its variables, but for the file. */
  variables?: PerTry<Record<string, unknown>>;
  /** The variable that takes the file, or the path to it, such as `'input.photo'`. Default: `'file'`. */
  fileVariable?: string;
}

/**
 * Sends a file as a GraphQL multipart request. The response is the answer's `data`. An answer with `errors` is a
 * failure, and their messages are shown unless `serverMessage` is false.
 *
 * @example
 * graphql({ url: '/graphql', query: 'mutation ($file: File!) { addPhoto(file: $file) { url } }' });
 */
export function graphql<R = unknown>(options: GraphqlOptions): UploadTransport<R> {
  const { query, fileVariable = 'file', serverMessage = true } = options;
  return wholeFileTransport('graphql', { ...options, serverMessage }, async (file, context) => {
    const variables = withNull(await forTry(options.variables, file, context), fileVariable.split('.'));
    const body = new FormData();
    body.append('operations', JSON.stringify({ query, variables }));
    body.append('map', JSON.stringify({ 0: [`variables.${fileVariable}`] }));
    body.append('0', file);
    const answer = await sendWhole<{ data?: R } | null>(options, file, context, body);
    if (!answer?.data) throw new Error('The GraphQL answer has no data.');
    return answer.data;
  });
}

/** The server puts the file where it finds a null. */
function withNull(value: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined) return null;
  const copy = Array.isArray(value) || (!value && /^\d+$/.test(key)) ? [] : {};
  return Object.assign(copy, value, { [key]: withNull(Object(value)[key], rest) });
}
