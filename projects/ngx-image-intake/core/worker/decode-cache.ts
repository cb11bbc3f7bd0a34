import type { Job } from '../src/render/job';
import { decode, neededScale, type Decoded } from './decode';

/** Beyond the picture in use, this many pixels are kept for other open pictures. */
const SPARE_PIXELS = 24e6;

/** In the order of last use. */
const kept = new Map<number, Decoded>();

export function forget(key: number): void {
  kept.get(key)?.image.close();
  kept.delete(key);
}

/** The pixels for a job, decoded only if those from an earlier job are too few. */
export async function pixelsFor(job: Job, signal: AbortSignal): Promise<Decoded> {
  let decoded = kept.get(job.key);
  kept.delete(job.key);
  if (decoded && decoded.serves < neededScale(job)) {
    decoded.image.close();
    decoded = undefined;
  }
  let spare = SPARE_PIXELS;
  for (const [key, { width, height }] of [...kept].reverse()) if ((spare -= width * height) < 0) forget(key);

  decoded ??= await decode(job, signal);
  kept.set(job.key, decoded);
  return decoded;
}
