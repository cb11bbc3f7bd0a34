import type { FormatDecoder } from './format-decoder';
import { areaOf, neededScale, type Job } from './job';
import type { DecodePart, PixelsWanted, Tiles } from './tiles';
import { explainUndecodable } from './undecodable';

/** It hangs on `decode`, so that an app that wraps or replaces that function is still called. */
export type DecodeWithParts = FormatDecoder['decode'] & { part?: DecodePart };

/** Decoding tiles is slow, so a picture of up to this size that stays open is decoded whole, and once. */
const MOST_KEPT_PIXELS = 16e6;

/** Decodes only what a job needs, if the app's decoder for the format can do that. */
export function decodePart(
  blob: Blob,
  job: Job,
  decoders: readonly FormatDecoder[] | undefined,
  signal: AbortSignal,
  onThumbnail: PixelsWanted['onThumbnail'],
): Promise<Tiles | ImageBitmap> | undefined {
  const { width, height, format } = job.info;
  const decode: DecodeWithParts | undefined = decoders?.find(({ formats }) =>
    formats.includes(format),
  )?.decode;
  const wanted =
    job.once || width * height > MOST_KEPT_PIXELS
      ? { area: areaOf(job), scale: neededScale(job) }
      : { area: { x: 0, y: 0, width, height }, scale: 1 };
  return decode?.part?.(blob, job.info, { ...wanted, onThumbnail }, signal).catch(async (cause: unknown) => {
    signal.throwIfAborted();
    throw await explainUndecodable(blob, job.info, cause);
  });
}
