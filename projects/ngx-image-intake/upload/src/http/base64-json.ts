import { encodeFile, type EncodedFile } from '../form-value/json';
import type { WithAsync } from '../transport/per-try';
import type { UploadTransport } from '../transport/transport';
import { sendWhole, wholeFileTransport, type HttpTransportOptions } from './http-options';

export interface Base64JsonOptions extends HttpTransportOptions {
  /** Shapes the JSON. Default: the encoded file itself. */
  body?: (file: EncodedFile) => unknown;
}

/** Sends a file as base64 in JSON, which takes a third more bytes than the other transports. */
export function base64Json<R = unknown>(options: WithAsync<Base64JsonOptions>): UploadTransport<R> {
  return wholeFileTransport('base64-json', options, async (file, context) => {
    const encoded = await encodeFile(file);
    return sendWhole<R>(options, file, context, options.body ? options.body(encoded) : encoded);
  });
}
