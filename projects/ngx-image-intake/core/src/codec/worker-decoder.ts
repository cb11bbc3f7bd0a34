import type { ImageFormat, ImageInfo } from '../inspect/image-info';
import type { FormatDecoder } from '../render/format-decoder';
import { type Codec, codecError } from './codec';
import { type CodecReply, codecMissing, decodeWithoutWorker, failureOf, startWorker } from './codec-hosts';

/** A codec's memory only ever grows, and stopping its worker is the way to free it. */
const IDLE_MS = 5000;

/** Runs a codec in one worker, a file at a time, so that it holds one whole picture at most. */
export function workerDecoder(format: ImageFormat, load: () => Promise<{ codec: Codec }>): FormatDecoder {
  let running: ReturnType<typeof startWorker> | undefined;
  let idle: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const stop = (): void => {
    running?.stop();
    running = undefined;
  };

  /** Gives nothing where no worker starts. */
  const inWorker = (
    codec: Codec,
    blob: Blob,
    { width, height }: ImageInfo,
    signal?: AbortSignal,
  ): Promise<ImageBitmap | undefined> => {
    let isReady = !!running;
    try {
      running ??= startWorker(codec);
    } catch {
      return Promise.resolve(undefined);
    }
    const { worker } = running;
    let abort: () => void;
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    return new Promise<ImageBitmap | undefined>((resolve, reject) => {
      const giveUp = (problem: string): void => reject(codecError('render-failed', format, problem));
      const send = (): void => {
        isReady = true;
        // Damaged data can send a codec into an endless loop. It gets 30 seconds, and two more a megapixel.
        watchdog = setTimeout(() => giveUp('took too long to decode'), 30_000 + (width * height) / 500);
        worker.postMessage(blob);
      };
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      worker.onmessage = ({ data }: MessageEvent<CodecReply>) => {
        if (data === true) send();
        else if (data === false) resolve(undefined);
        else if ('bitmap' in data) resolve(data.bitmap);
        else reject(failureOf(format, data));
      };
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        if (isReady) giveUp('stopped its decoder, perhaps for lack of memory');
        else resolve(undefined);
      };
      if (isReady) send();
    }).finally(() => {
      clearTimeout(watchdog);
      signal?.removeEventListener('abort', abort);
    });
  };

  const run = async (blob: Blob, info: ImageInfo, signal?: AbortSignal): Promise<ImageBitmap> => {
    signal?.throwIfAborted();
    const { codec } = await load().catch((cause: unknown) => Promise.reject(codecMissing(format, cause)));
    signal?.throwIfAborted();
    clearTimeout(idle);
    let bitmap: ImageBitmap | undefined;
    try {
      bitmap = await inWorker(codec, blob, info, signal);
    } finally {
      // Only stopping the worker ends an aborted decode, and a codec that has failed is not to be trusted.
      if (bitmap) idle = setTimeout(stop, IDLE_MS);
      else stop();
    }
    return bitmap ?? decodeWithoutWorker(format, codec, blob);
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
