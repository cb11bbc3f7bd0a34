import { makeBlob } from '../files/files';
import { IntakeError, type IntakeErrorCode } from '../errors/intake-error';
import type { ImageFormat } from '../inspect/image-info';
import { type Codec, type CodecRequest, codecDetails, codecError } from './codec';

/** What is left of an error that has crossed from a worker. Only a codec's own errors have a code. */
export interface CodecFailure {
  code?: IntakeErrorCode;
  message: string;
}

/** What the worker posts: whether it has the library, and then one answer for each request. */
export type CodecReply = boolean | { result: unknown } | CodecFailure;

export function failureOf(format: ImageFormat, { code, message }: CodecFailure): IntakeError {
  // A DOMException has a code too, but a number.
  return typeof code === 'string'
    ? new IntakeError(code, message, codecDetails(code, format))
    : codecError('corrupt-image', format, 'is damaged', message);
}

export function codecMissing(format: ImageFormat, cause: unknown): IntakeError {
  const message = `This ${format.toUpperCase()} file needs a decoder that could not be loaded. Check the connection and try again.`;
  return new IntakeError('unsupported-format', message, { format, cause, key: 'error.codeNotLoaded' });
}

/** Throws, or fires `error` later, where the page's policy forbids a worker from a `blob:` URL. */
export function startWorker({ library, globalName, moduleUrl, createDecode }: Codec): {
  worker: Worker;
  stop(): void;
} {
  const load =
    typeof library === 'string'
      ? `importScripts(${JSON.stringify(new URL(library, document.baseURI))}), self.${globalName}`
      : library && `(await import(${JSON.stringify(moduleUrl)})).codec.library`;
  const script = `(async () => {
    const library = (${load});
    const decode = (${createDecode})();
    onmessage = ({ data }) => decode(library, data)
      .then((result) => postMessage({ result }, result?.close ? [result] : result?.data ? [result.data.buffer] : []))
      .catch((error) => postMessage({ code: error?.code, message: error?.message }));
  })().then(() => postMessage(true), () => postMessage(false));`;
  const url = URL.createObjectURL(makeBlob([script], { type: 'text/javascript' }));
  try {
    const worker = new Worker(url, { name: globalName });
    return {
      worker,
      stop: () => {
        worker.terminate();
        URL.revokeObjectURL(url);
      },
    };
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}

/** The slow way, which blocks the page while it decodes. */
export async function loadOnPage(
  format: ImageFormat,
  codec: Codec,
): Promise<(request: CodecRequest) => Promise<unknown>> {
  const { library, globalName } = codec;
  const globals = globalThis as Record<string, unknown>;
  if (typeof library === 'string' && !globals[globalName]) {
    const script = document.createElement('script');
    await new Promise((onload, onerror) =>
      document.head.append(Object.assign(script, { src: library, onload, onerror })),
    )
      .catch((cause: unknown) => Promise.reject(codecMissing(format, cause)))
      .finally(() => script.remove());
  }
  // A server that answers every path with the app's page gives a script that defines nothing.
  const loaded = typeof library === 'string' ? globals[globalName] : library;
  if (library && !loaded) throw codecMissing(format, undefined);
  const decode = codec.createDecode();
  return (request) =>
    decode(loaded, request).catch((error?: CodecFailure) =>
      Promise.reject(failureOf(format, error ?? { message: '' })),
    );
}
