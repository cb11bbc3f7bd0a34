import { isRedacted, type Job } from '../src/render/job';
import { nextTask } from '../src/tasks/next-task';
import { isColour, makeContext, readsAreTrue, release, type Context } from './canvas';
import type { Decoded } from './decode';
import { withPixels } from './decode-cache';
import { drawOverlay } from './draw-overlay';
import { fail } from './failure';
import { fitQuality } from './fit-quality';
import { JpegWriter } from './jpeg-writer/jpeg-writer';
import { JpegRaster } from './jpeg/jpeg-raster';
import { clipToCircle, fillBehind, isOpaque, paint, paintOpaque } from './paint';
import { redacted } from './redact';
import type { Pause } from './resample';

const STRIP_PIXELS = 1 << 18;
const JPEG = 'image/jpeg';
const PNG = 'image/png';
const writable = new Map([
  [JPEG, true],
  [PNG, true],
]);

/** Asked for a type that it cannot write, a canvas silently gives PNG. */
async function chooseType([type, fallback]: string[]): Promise<string> {
  if (!writable.has(type)) {
    const sample = await makeContext({ width: 1, height: 1 })
      .canvas.convertToBlob({ type })
      .catch(() => null);
    writable.set(type, sample?.type === type);
  }
  return writable.get(type) ? type : fallback;
}

/** Lets messages in, and the page breathe where there is no worker, whenever a few milliseconds have passed. */
function pacer(signal: AbortSignal): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > 10) {
      await nextTask();
      since = performance.now();
    }
    signal.throwIfAborted();
  };
}

/** The whole drawing, on a new canvas. */
async function drawAll(
  decoded: Decoded,
  job: Job,
  type: string | undefined,
  canRead: boolean,
  pause: Pause,
): Promise<Context> {
  const { plan, background, circle, overlay } = job;
  const context = await paint(decoded, job, canRead, pause);
  if (overlay) drawOverlay(context, plan, overlay, !canRead);
  if (circle) clipToCircle(context);
  if (circle || !isOpaque(decoded, job)) {
    if (background) fillBehind(context, background);
    if (type === JPEG) fillBehind(context, '#fff');
  }
  return context;
}

/** Gives the encoder its pixels: straight from the resampler, unless something must be drawn with them. */
async function fillWriter(writer: JpegWriter, decoded: Decoded, job: Job, pause: Pause): Promise<void> {
  if (!job.overlay && !job.circle && isOpaque(decoded, job))
    return paintOpaque(decoded, job.plan, writer, pause);
  const context = await drawAll(decoded, job, JPEG, true, pause);
  const { width, height } = job.plan;
  const rows = Math.ceil(STRIP_PIXELS / width);
  try {
    for (let y = 0; y < height; y += rows) {
      writer.putImageData(context.getImageData(0, y, width, Math.min(rows, height - y)), 0, y);
      await pause();
    }
  } finally {
    release(context);
  }
}

async function make(decoded: Decoded, job: Job, signal: AbortSignal): Promise<Blob | ImageBitmap> {
  const { plan, encoding, background } = job;
  signal.throwIfAborted();
  const canRead = readsAreTrue();
  if (encoding && !canRead) fail('canvas-blocked');
  if (background && !isColour(background)) fail('bad-colour');
  const type = encoding && (await chooseType(encoding.types));
  // Chromium cuts a picture off at the format's greatest side, without a word.
  if (Math.max(plan.width, plan.height) > (type === 'image/webp' ? 16_383 : 65_500)) fail('canvas-too-large');

  const source = isRedacted(job) && canRead ? redacted(decoded, job) : decoded;
  const pause = pacer(signal);
  const writer = type === JPEG && JpegWriter.open(plan);
  if (encoding && writer) {
    return fillWriter(writer, source, job, pause)
      .then(() => fitQuality((quality) => writer.encode(quality, pause), encoding))
      .finally(() => writer.close());
  }

  const context = await drawAll(source, job, type, canRead, pause);
  try {
    if (!encoding) return context.canvas.transferToImageBitmap();
    const encode = (quality: number): Promise<Blob> => {
      signal.throwIfAborted();
      return context.canvas.convertToBlob({ type, quality });
    };
    return await (type === PNG ? encode(1) : fitQuality(encode, encoding));
  } finally {
    release(context);
  }
}

export async function runJob(job: Job, signal: AbortSignal): Promise<Blob | ImageBitmap> {
  // The engine's own decoder never holds whole pixels, which a redaction needs.
  const result = await withPixels(job, isRedacted(job) ? 'browser' : 'any', signal, (decoded) =>
    make(decoded, job, signal).catch((error: unknown) => {
      // The engine's decoder gives up on any damage, of which browsers forgive some.
      if (decoded.image instanceof JpegRaster && decoded.image.hasFailed) return null;
      throw error;
    }),
  );
  return result ?? withPixels(job, 'browser', signal, (decoded) => make(decoded, job, signal));
}
