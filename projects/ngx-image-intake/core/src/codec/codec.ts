import { IntakeError, type IntakeErrorCode } from '../errors/intake-error';
import type { ImageFormat } from '../inspect/image-info';

/** A lazily loaded module that decodes one format. The page imports it, and also starts it as a worker. */
export interface Codec {
  /** The module's own `import.meta.url`: the only way to learn where an app's bundler has put it. */
  url: string;
  decode(blob: Blob): Promise<ImageBitmap>;
}

/** What the worker posts: `ready` once, then one answer for each Blob. */
export type CodecReply = 'ready' | { bitmap: ImageBitmap } | { code: IntakeErrorCode; message: string };

/** The worker's name, by which the module knows that it is to serve. */
export function workerName(format: ImageFormat): string {
  return `ngx-image-intake-${format}`;
}

/** A failure of a codec, with the one cure that is always at hand. */
export function codecError(
  code: IntakeErrorCode,
  format: ImageFormat,
  problem: string,
  cause?: unknown,
): IntakeError {
  const message = `This ${format.toUpperCase()} file ${problem}. Export it as JPEG or PNG.`;
  return new IntakeError(code, message, { format, cause });
}

export function codecMissing(format: ImageFormat, cause: unknown): IntakeError {
  return codecError(
    'unsupported-format',
    format,
    'needs a decoder that could not be loaded or started',
    cause,
  );
}

/** Makes a module's codec. In the codec's own worker, it also starts to answer the page. */
export function defineCodec(format: ImageFormat, url: string, decodeFile: Codec['decode']): Codec {
  const decode: Codec['decode'] = (blob) =>
    decodeFile(blob).catch((cause: unknown) => {
      throw cause instanceof IntakeError ? cause : codecError('corrupt-image', format, 'is damaged', cause);
    });

  if (typeof document === 'undefined' && typeof self !== 'undefined' && self.name === workerName(format)) {
    const reply = (message: CodecReply, transfer: Transferable[] = []): void =>
      self.postMessage(message, { transfer });
    self.onmessage = ({ data }: MessageEvent<Blob>) =>
      decode(data).then(
        (bitmap) => reply({ bitmap }, [bitmap]),
        ({ code, message }: IntakeError) => reply({ code, message }),
      );
    reply('ready');
  }
  return { url, decode };
}
