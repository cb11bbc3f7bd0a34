import { IntakeError } from 'ngx-image-intake/core';
import type { UploadOptions } from '../transport/transport';

const LONGEST_MESSAGE = 300;

/** The error with the server's own words as its message, if the transport asks for them and there are any. */
export function withServerMessage(error: IntakeError, wanted: UploadOptions['serverMessage']): IntakeError {
  const { code, cause, status, body } = error;
  if (!wanted || status === undefined) return error;
  let message: unknown;
  try {
    message = wanted === true ? findMessage(parsed(body), status) : wanted(parsed(body), status);
  } catch {
    // A gateway's page has not the shape that the app's function expects. The failure itself still counts.
  }
  if (typeof message !== 'string' || !message.trim()) return error;
  // With no key, every language shows the message as it is.
  return new IntakeError(code, shortened(message), { cause, status, body });
}

/** GraphQL reports a failure with the status 200. */
export function assertNoGraphqlErrors(body: unknown, status = 200): void {
  const words = graphqlMessage(parsed(body));
  if (words === undefined) return;
  const reason = shortened(words);
  throw new IntakeError('upload-failed', `The upload failed: ${reason}`, {
    status,
    body,
    key: 'error.uploadFailedBecause',
    params: { reason },
  });
}

function graphqlMessage(body: unknown): string | undefined {
  const { errors } = Object(body);
  const messages: unknown[] = Array.isArray(errors) ? errors.map((error) => error?.message) : [];
  const texts = messages.filter((message) => typeof message === 'string');
  return texts.length ? [...new Set(texts)].join(' ') : undefined;
}

function findMessage(body: unknown, status: number): string | undefined {
  // Markup is a page or a store's XML, and the plain text of a 5xx is a proxy's or a stack trace.
  if (typeof body === 'string') return status < 500 && !/^\s*</.test(body) ? body : undefined;
  const { errors, detail, title, message, error } = Object(body);
  const candidates = [
    graphqlMessage(body),
    // RFC 9457 and Django REST framework. The messages of single fields say more than a title.
    detail,
    listedIn(errors),
    message,
    error?.message,
    title,
    error,
    listedIn(body),
  ];
  return candidates.map(textOf).find(Boolean);
}

/** The messages of a list, or of an object with a list for each field. */
function listedIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : Object.values(Object(value)).filter(Array.isArray).flat();
}

function textOf(value: unknown): string {
  const items: unknown[] = [value].flat().map((item) => Object(item).detail ?? Object(item).msg ?? item);
  return items
    .filter((item) => typeof item === 'string')
    .join(' ')
    .trim();
}

/** An answer that was read as text may still be JSON. */
function parsed(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}

function shortened(text: string): string {
  const characters = [
    ...text
      .trim()
      .replace(/\s+/g, ' ')
      .slice(0, 4 * LONGEST_MESSAGE),
  ];
  return characters.slice(0, LONGEST_MESSAGE).join('') + (characters.length > LONGEST_MESSAGE ? '…' : '');
}
