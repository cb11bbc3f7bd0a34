import { IntakeError } from '../errors/intake-error';
import type { ImageInfo } from '../inspect/image-info';
import { sourceForDecoder } from '../metadata/source-for-decoder';
import { readBytes } from '../read/read-bytes';
import { invalidOption } from './check-options';
import { decodeOnPage } from './decode-on-page';
import { decodePart } from './decode-part';
import { isRedacted, scaleOf, type Answer, type Drawing, type Job } from './job';
import type { OpenOptions } from './options';
import { shrinkPlan } from './plan';
import type { RenderWorker } from './render-worker';
import { joinSlowPicture, keepSlowPicture, releasePicture } from './slow-picture';
import type { Tiles } from './tiles';
import { withWorker, type PooledPicture } from './worker-pool';

export interface PaintOptions {
  priority?: () => number;
  /** Takes a drawing from the file's thumbnail, where a slow decoder has one. It is a Blob if the job's result is. */
  onDraft?(draft: Blob | ImageBitmap): void;
}

/** Draws one picture, any number of times, from pixels that a worker keeps for it. */
export interface Painter {
  /** Gives null when the output is more than this browser's canvas holds. */
  paint(drawing: Drawing, signal: AbortSignal, options?: PaintOptions): Promise<Blob | ImageBitmap | null>;
  release(): void;
}

/** The most pixels that stay for a later opening of the same file. */
const MOST_KEPT_PIXELS = 25e6;

let lastKey = 0;

function errorOf({ failure, detail }: Answer, { background }: Drawing): IntakeError {
  if (failure === 'bad-colour') return invalidOption('background', background, 'a CSS colour');
  return failure === 'canvas-blocked'
    ? new IntakeError(
        'canvas-blocked',
        "This browser's fingerprinting protection scrambles pictures. Allow canvas access for this site, and try again.",
        { key: 'error.canvasBlocked' },
      )
    : new IntakeError('render-failed', `The picture could not be drawn (${detail}). Try again.`, {
        key: 'error.notPrepared',
      });
}

/** A bitmap keeps its size. A file gets no more pixels than the thumbnail has, so that it is soon encoded. */
function draftOf(job: Job, thumbnail: Tiles): Job {
  const { plan, info, encoding } = job;
  if (!encoding) return { ...job, source: thumbnail };
  const factor = Math.min(1, thumbnail.width / info.width / scaleOf(plan));
  return {
    ...job,
    source: thumbnail,
    plan: shrinkPlan(plan, factor),
    encoding: { ...encoding, maxBytes: Infinity },
  };
}

/** With `once`, only one drawing is expected, so no more is decoded than that one needs. */
export function createPainter(blob: Blob, info: ImageInfo, settings: OpenOptions, once: boolean): Painter {
  const { decoders, workerUrl } = settings;
  const decoder = decoders?.find(({ formats }) => formats.includes(info.format));
  let picture: PooledPicture = { key: ++lastKey, workerUrl };
  let mended: Blob | undefined;

  /** Runs a job with pixels that the browser could not decode in the worker. */
  async function runDecoded(
    worker: RenderWorker,
    job: Job,
    signal: AbortSignal,
    { onDraft }: PaintOptions,
  ): Promise<Answer> {
    await readBytes(blob.slice(0, 1)); // Throws if the file has vanished, which is then the true cause.
    let draft: Promise<void> | undefined;
    const drawDraft = (source: Tiles): void => {
      draft = worker.run(draftOf(job, source), signal).then(({ result }) => {
        if (signal.aborted && result && 'close' in result) result.close();
        // What the app's function throws is the app's to see, and must not fail the picture.
        if (!signal.aborted && result) queueMicrotask(() => onDraft?.(result));
      });
    };
    const source = await (
      decodePart(blob, job, decoders, signal, onDraft && !isRedacted(job) ? drawDraft : undefined) ??
      decodeOnPage(blob, info, scaleOf(job.plan), decoders, signal)
    ).finally(() => draft);
    const isWorthKeeping = !once && !signal.aborted && source.width * source.height <= MOST_KEPT_PIXELS;
    if (decoder && isWorthKeeping && job.key === picture.key)
      keepSlowPicture(blob, decoder, picture, painter);
    return worker.run({ ...job, source }, signal).finally(() => 'close' in source && source.close());
  }

  const painter: Painter = {
    release: () => releasePicture(picture, painter),
    paint: async (drawing, signal, options = {}) => {
      if (typeof OffscreenCanvas === 'undefined') {
        throw new IntakeError(
          'render-failed',
          'Pictures cannot be drawn here: there is no OffscreenCanvas.',
          { key: 'error.notPrepared' },
        );
      }
      const source = (mended ??= await sourceForDecoder(blob, info, signal));
      signal.throwIfAborted();
      const kept = joinSlowPicture(blob, decoder, painter) ?? picture;
      if (kept !== picture) painter.release();
      picture = kept;
      const job = { ...drawing, key: picture.key, info, source, once };

      // The worker stays taken while the page decodes, so that decoded pictures never pile up in a queue.
      return withWorker(picture, signal, options.priority ?? (() => 1), async (worker) => {
        let answer = await worker.run(job, signal);
        if (answer.failure === 'undecodable' && !signal.aborted) {
          answer = await runDecoded(worker, job, signal, options);
        }
        const { result = null, failure } = answer;
        if (signal.aborted && result && 'close' in result) result.close();
        if (failure && failure !== 'canvas-too-large') throw errorOf(answer, drawing);
        return result;
      });
    },
  };
  return painter;
}
