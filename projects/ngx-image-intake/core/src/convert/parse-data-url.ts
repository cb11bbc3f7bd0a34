import { IntakeError } from '../errors/intake-error';
import { decodeBase64 } from './base64';
import { binaryStringToBytes } from './binary-string';
import { normaliseMediaType } from './media-type';

export function isDataURL(text: string): boolean {
  return /^\s*data:/i.test(text);
}

/** The Fetch standard's data URL processor. */
export function parseDataURL(url: string): { type: string; bytes: Uint8Array<ArrayBuffer> } {
  const bodyStart = url.indexOf(',') + 1;
  const [, type, base64] = parseHeader(url.slice(0, bodyStart));
  const body = url.slice(bodyStart);
  return {
    type: normaliseMediaType(type.replace(/^;/, 'text/plain;')) ?? 'text/plain;charset=US-ASCII',
    bytes: base64 ? decodeBase64Body(body) : binaryStringToBytes(unescapeBody(body)),
  };
}

function parseHeader(header: string): string[] {
  let parts;
  try {
    parts = /^data: *([^#]*?)(; *base64 *)?,$/i.exec(new URL(header).href);
  } catch {
    // No URL at all: the same failure as a URL of another kind.
  }
  if (parts) return parts;
  throw new IntakeError(
    'invalid-data-url',
    'This is not a data URL: "data:", a type, a comma and the data.',
    { key: 'error.setup' },
  );
}

function decodeBase64Body(body: string): Uint8Array<ArrayBuffer> {
  try {
    // Nearly every body is plain base64, and a search for escapes costs as much as decoding it.
    return decodeBase64(body);
  } catch {
    return decodeBase64(unescapeBody(body));
  }
}

/** Gives a binary string. The URL parser drops line breaks and writes other text as escaped UTF-8. */
function unescapeBody(body: string): string {
  return new URL(`data:,${body}`).href
    .slice('data:,'.length)
    .split('#')[0]
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
