import type { ImageFormat, ImageInfo } from '../inspect/image-info';
import type { FormatDecoder } from '../render/format-decoder';
import type { DecodePart, Tiles } from '../render/tiles';
import type { Codec } from './codec';
import { CodecHost } from './codec-host';
import { decodeTiles, type Hosts } from './decode-tiles';
import { loadOnNeed } from '../tasks/load-on-need';
import { codecMissing } from './start-codec';

/** A codec's memory only ever grows, and stopping its workers is the way to free it. */
const IDLE_MS = 5000;

type Work<Result> = (hosts: Hosts, signal: AbortSignal, codec: Codec) => Promise<Result>;

function decodeWhole(hosts: Hosts, blob: Blob, info: ImageInfo, signal: AbortSignal): Promise<ImageBitmap> {
  return hosts(0).ask(blob, info.width * info.height, signal);
}

/** Runs a codec in workers, a file at a time, so that it holds one whole picture at most. */
export function workerDecoder(
  format: ImageFormat,
  load: () => Promise<{ codec: Codec }>,
): FormatDecoder & { decode: { part: DecodePart } } {
  const loadCodec = loadOnNeed(load, 'codec');
  const running: CodecHost[] = [];
  let idle: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const stop = (): void => running.splice(0).forEach((host) => host.stop());

  async function run<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    const codec = await loadCodec().catch(({ cause }: Error) => Promise.reject(codecMissing(format, cause)));
    signal?.throwIfAborted();
    clearTimeout(idle);
    const own = new AbortController();
    const giveUp = (): void => {
      own.abort();
      stop();
    };
    const hosts: Hosts = (n) => {
      own.signal.throwIfAborted();
      return (running[n] ??= new CodecHost(format, codec, n === 0));
    };
    signal?.addEventListener('abort', giveUp);
    try {
      const result = await work(hosts, own.signal, codec);
      idle = setTimeout(stop, IDLE_MS);
      return result;
    } catch (error) {
      // A codec that has failed is not to be trusted.
      giveUp();
      throw error;
    } finally {
      signal?.removeEventListener('abort', giveUp);
    }
  }

  function inTurn<Result extends ImageBitmap | Tiles>(
    work: Work<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      // A job that is still waiting for its turn must reject at once too.
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      queue = queue
        .then(() => run(work, signal))
        .then((result) => (signal?.aborted && 'close' in result ? result.close() : resolve(result)), reject)
        .finally(() => signal?.removeEventListener('abort', abort));
    });
  }

  const decode: FormatDecoder['decode'] = (blob, info, signal) =>
    inTurn((hosts, own) => decodeWhole(hosts, blob, info, own), signal);
  const part: DecodePart = (blob, info, wanted, signal) =>
    inTurn<Tiles | ImageBitmap>(async (hosts, own, { readsTiles }) => {
      const tiles = readsTiles ? await decodeTiles(hosts, blob, info, wanted, own) : null;
      return tiles ?? decodeWhole(hosts, blob, info, own);
    }, signal);
  return { formats: [format], decode: Object.assign(decode, { part }) };
}
