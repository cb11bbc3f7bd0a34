import { IntakeError } from '../errors/intake-error';
import type { ImageInfo } from '../inspect/image-info';
import { stripMetadata } from '../metadata/strip-metadata';
import { readBytes } from '../read/read-bytes';
import { invalidOption } from './check-options';
import { decodeOnPage } from './decode-on-page';
import { scaleOf, type Answer, type Drawing } from './job';
import { evict, withLane } from './lane-pool';
import type { OpenOptions } from './options';

/** Draws one picture, any number of times, from pixels that a worker keeps for it. */
export interface Painter {
  /** Gives null when the output is more than this browser's canvas holds. */
  paint(drawing: Drawing, signal: AbortSignal, priority?: () => number): Promise<Blob | ImageBitmap | null>;
  release(): void;
}

let lastKey = 0;

function errorOf({ failure, detail }: Answer, { background }: Drawing): IntakeError {
  if (failure === 'bad-colour') return invalidOption('background', background, 'a CSS colour');
  return failure === 'canvas-blocked'
    ? new IntakeError(
        'canvas-blocked',
        "This browser's fingerprinting protection scrambles pictures. Allow canvas access for this site, and try again.",
      )
    : new IntakeError('render-failed', `The picture could not be drawn (${detail}). Try again.`);
}

export function createPainter(blob: Blob, info: ImageInfo, { decoders, workerUrl }: OpenOptions): Painter {
  const tenant = { key: ++lastKey, workerUrl };
  return {
    release: () => evict(tenant),
    paint: async (drawing, signal, priority = () => 1) => {
      if (typeof OffscreenCanvas === 'undefined') {
        throw new IntakeError('render-failed', 'Pictures cannot be drawn here: there is no OffscreenCanvas.');
      }
      // Browsers disagree on the orientation tag of these two, so the worker gets none and turns them itself.
      const tagged = info.orientation > 1 && (info.format === 'png' || info.format === 'webp');
      const source =
        (tagged && (await stripMetadata(blob, info, { exif: 'none', orientation: 1, signal }))) || blob;
      const job = { ...drawing, key: tenant.key, info, source };

      // The lane stays taken while the page decodes, so that decoded pictures never pile up in a queue.
      return withLane(tenant, signal, priority, async (lane) => {
        let answer = await lane.run(job, signal);
        if (answer.failure === 'undecodable' && !signal.aborted) {
          await readBytes(blob.slice(0, 1)); // Throws if the file has vanished, which is then the true cause.
          const pixels = await decodeOnPage(blob, info, scaleOf(job.plan), decoders, signal);
          answer = await lane.run({ ...job, source: pixels }, signal).finally(() => pixels.close());
        }
        const { result = null, failure } = answer;
        if (signal.aborted && result && 'close' in result) result.close();
        if (failure && failure !== 'canvas-too-large') throw errorOf(answer, drawing);
        return result;
      });
    },
  };
}
