import { IntakeError } from '../errors/intake-error';
import type { ImageFormat, ImageInfo } from '../inspect/image-info';
import type { FormatDecoder } from '../render/format-decoder';
import { type Codec, type CodecReply, codecError, codecMissing, workerName } from './codec';

/** A codec's memory only ever grows, and stopping its worker is the way to free it. */
const IDLE_MS = 5000;

/** Runs a codec in one worker, a file at a time, so that memory holds one whole picture at most. */
export function workerDecoder(format: ImageFormat, load: () => Promise<Codec>): FormatDecoder {
  let worker: Worker | undefined;
  let idle: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const stop = (): void => {
    worker?.terminate();
    worker = undefined;
  };

  /** Gives nothing where no worker starts: under a policy against workers, or with scripts on another origin. */
  const inWorker = (
    url: string,
    blob: Blob,
    { width, height }: ImageInfo,
    signal?: AbortSignal,
  ): Promise<ImageBitmap | undefined> => {
    let isReady = !!worker;
    try {
      worker ??= new Worker(url, { type: 'module', name: workerName(format) });
    } catch {
      return Promise.resolve(undefined);
    }
    const running = worker;
    let abort: () => void;
    let watchdog: ReturnType<typeof setTimeout>;
    return new Promise<ImageBitmap | undefined>((resolve, reject) => {
      const giveUp = (problem: string): void => reject(codecError('render-failed', format, problem));
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      // Damaged data can send a codec into an endless loop. Two minutes, and two seconds a megapixel.
      watchdog = setTimeout(() => giveUp('took too long to decode'), 120_000 + (width * height) / 500);
      running.onmessage = ({ data }: MessageEvent<CodecReply>) => {
        if (data === 'ready') {
          isReady = true;
          running.postMessage(blob);
        } else if ('bitmap' in data) resolve(data.bitmap);
        else reject(new IntakeError(data.code, data.message, { format }));
      };
      running.onerror = running.onmessageerror = (event: Event) => {
        event.preventDefault();
        if (isReady) giveUp('stopped its decoder, perhaps for lack of memory');
        else resolve(undefined);
      };
      if (isReady) running.postMessage(blob);
    }).finally(() => {
      clearTimeout(watchdog);
      signal?.removeEventListener('abort', abort);
    });
  };

  const run = async (blob: Blob, info: ImageInfo, signal?: AbortSignal): Promise<ImageBitmap> => {
    signal?.throwIfAborted();
    const codec = await load().catch((cause: unknown) => Promise.reject(codecMissing(format, cause)));
    signal?.throwIfAborted();
    clearTimeout(idle);
    let bitmap: ImageBitmap | undefined;
    try {
      bitmap = await inWorker(codec.url, blob, info, signal);
    } finally {
      // Only stopping the worker ends an aborted decode, and a codec that has failed is not to be trusted.
      if (bitmap) idle = setTimeout(stop, IDLE_MS);
      else stop();
    }
    return bitmap ?? codec.decode(blob);
  };

  return {
    formats: [format],
    decode: (blob, info, signal) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        // A job that is still waiting for its turn must reject at once too.
        const abort = (): void => reject(signal?.reason);
        signal?.addEventListener('abort', abort);
        queue = queue
          .then(() => run(blob, info, signal))
          .then((bitmap) => (signal?.aborted ? bitmap.close() : resolve(bitmap)), reject)
          .finally(() => signal?.removeEventListener('abort', abort));
      }),
  };
}
