import type { Rect } from '../src/crop/image-edit';
import { areaOf, neededScale, type Job } from '../src/render/job';
import { decode, type Decoded, type Decoder } from './decode';
import { JpegRaster } from './jpeg/jpeg-raster';

/** Beyond the picture in use, this many pixels are kept for other open pictures. */
const SPARE_PIXELS = 24e6;

/** In the order of last use. */
const kept = new Map<number, Decoded>();

export function forget(key: number): void {
  kept.get(key)?.image.close();
  kept.delete(key);
}

function contains(outer: Rect, { x, y, width, height }: Rect): boolean {
  const margins = [
    x - outer.x,
    y - outer.y,
    outer.x + outer.width - x - width,
    outer.y + outer.height - y - height,
  ];
  return margins.every((margin) => margin > -1e-6);
}

function isEnough({ serves, covers }: Decoded, job: Job): boolean {
  return serves >= neededScale(job) && (!covers || contains(covers, areaOf(job)));
}

/**
 * Lends the pixels for a job, which are decoded only if those from an earlier job are too few.
 * The picture may be forgotten meanwhile, so they are out of the cache while they are in use.
 */
export async function withPixels<Result>(
  job: Job,
  decoder: Decoder,
  signal: AbortSignal,
  use: (decoded: Decoded) => Promise<Result>,
): Promise<Result> {
  const earlier = kept.get(job.key);
  const isWrongKind = decoder === 'browser' && earlier?.image instanceof JpegRaster;
  if (earlier && (!isEnough(earlier, job) || isWrongKind)) forget(job.key);
  let decoded = kept.get(job.key);
  kept.delete(job.key);
  let spare = SPARE_PIXELS;
  for (const [key, { width, height }] of [...kept].reverse()) if ((spare -= width * height) < 0) forget(key);

  decoded ??= await decode(job, decoder, signal);
  try {
    return await use(decoded);
  } finally {
    if (decoded.serves) kept.set(job.key, decoded);
    else decoded.image.close();
  }
}
