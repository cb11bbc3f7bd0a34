import { isRedacted, type Job } from '../src/render/job';
import { isColour, makeContext, readsAreTrue, release } from './canvas';
import type { Decoded } from './decode';
import { withPixels } from './decode-cache';
import { drawOverlay } from './draw-overlay';
import { fail } from './failure';
import { fitQuality } from './fit-quality';
import { JpegRaster } from './jpeg/jpeg-raster';
import { clipToCircle, fillBehind, isOpaque, paint } from './paint';
import { redacted } from './redact';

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
      const { port1, port2 } = new MessageChannel();
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
      port1.close();
      since = performance.now();
    }
    signal.throwIfAborted();
  };
}

async function make(decoded: Decoded, job: Job, signal: AbortSignal): Promise<Blob | ImageBitmap> {
  const { plan, encoding, background, circle, overlay } = job;
  signal.throwIfAborted();
  const canRead = readsAreTrue();
  if (encoding && !canRead) fail('canvas-blocked');
  if (background && !isColour(background)) fail('bad-colour');
  const type = encoding && (await chooseType(encoding.types));
  // Chromium cuts a picture off at the format's greatest side, without a word.
  if (Math.max(plan.width, plan.height) > (type === 'image/webp' ? 16_383 : 65_500)) fail('canvas-too-large');

  const source = isRedacted(job) && canRead ? redacted(decoded, job) : decoded;
  const context = await paint(source, job, canRead, pacer(signal));
  try {
    if (overlay) drawOverlay(context, plan, overlay, !canRead);
    if (circle) clipToCircle(context);
    if (circle || !isOpaque(decoded, job)) {
      if (background) fillBehind(context, background);
      if (type === JPEG) fillBehind(context, '#fff');
    }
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
