import { makeTransport } from '../transport/define-transport';
import type { UploadTransport } from '../transport/transport';
import { forFile, sendWhole, typeOf, type HttpTransportOptions } from './http-options';

/** Sends a file as the request's body, with its name in `Content-Disposition`. */
export function rawBody<R = unknown>(options: HttpTransportOptions): UploadTransport<R> {
  return makeTransport({
    ...options,
    ɵkind: 'raw-body',
    ɵaddress: (file) => forFile(options.url, file),
    send: (file, context) =>
      sendWhole<R>(options, file, context, file, {
        'Content-Type': typeOf(file),
        'Content-Disposition': `attachment; filename*=UTF-8''${encodeName(file.name)}`,
      }),
  });
}

// RFC 8187 reserves four characters that `encodeURIComponent` leaves alone.
function encodeName(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}
