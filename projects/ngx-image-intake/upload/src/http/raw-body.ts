import type { WithAsync } from '../transport/per-try';
import type { UploadTransport } from '../transport/transport';
import { sendWhole, typeOf, wholeFileTransport, type HttpTransportOptions } from './http-options';

/** Sends a file as the request's body, with its name in `Content-Disposition`. */
export function rawBody<R = unknown>(options: WithAsync<HttpTransportOptions>): UploadTransport<R> {
  return wholeFileTransport('raw-body', options, (file, context) =>
    sendWhole<R>(options, file, context, file, {
      'Content-Type': typeOf(file),
      'Content-Disposition': `attachment; filename="${plainName(file.name)}"; filename*=UTF-8''${encodeName(file.name)}`,
    }),
  );
}

/** For servers that read only `filename`. They split at semicolons, and differ on backslashes and percent signs. */
function plainName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|["%/;\\]/gu, '_');
}

// RFC 8187 reserves four characters that `encodeURIComponent` leaves alone.
function encodeName(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}
