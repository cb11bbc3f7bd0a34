import { andThen, forTry, type WithAsync } from '../transport/per-try';
import type { PerFile, UploadTransport } from '../transport/transport';
import { sendWhole, wholeFileTransport, type HttpTransportOptions } from './http-options';

export interface MultipartOptions extends HttpTransportOptions {
  /** The name of the file's field. Default: `'file'`. */
  field?: string;
  /** More fields, written as `formValueToFormData` writes them. They come before the file. */
  fields?: PerFile<Record<string, unknown>>;
}

/** Sends a file as `multipart/form-data`, as an HTML form does. The response is the body of the answer. */
export function multipart<R = unknown>(options: WithAsync<MultipartOptions>): UploadTransport<R> {
  return wholeFileTransport('multipart', options, async (file, context) =>
    andThen(forTry(options.fields, file, context), (fields) => {
      const body = context.formData(fields ?? {});
      body.append(options.field ?? 'file', file);
      return sendWhole<R>(options, file, context, body);
    }),
  );
}
