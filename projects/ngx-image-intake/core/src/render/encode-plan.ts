import { formatSizes } from '../errors/format-bytes';
import { IntakeError } from '../errors/intake-error';
import type { ImageInfo } from '../inspect/image-info';
import { SAFE_CANVAS_PIXELS } from './decode-on-page';
import { isRedacted, scaleOf, type Drawing, type Encoding, type Plan } from './job';
import { keepMetadata } from './keep-metadata';
import { lighterPng, losslessEncoding } from './lossless';
import type { OutputOptions } from './options';
import { GRAPHIC_FORMATS, JPEG, PNG, outputTypes } from './output-file';
import type { Painter } from './painter';
import { shrinkPlan } from './plan';

const GOOD_QUALITY = 0.6;
const SMALLEST_SIDE = 16;

function encodingFor(inputSize: number, info: ImageInfo, plan: Plan, options: OutputOptions): Encoding {
  const types = outputTypes(info, options);
  const quality = options.quality ?? 0.85;
  const { maxBytes, shrink } = options;
  const floor = options.minQuality ?? (maxBytes && !shrink ? 0.1 : GOOD_QUALITY);
  // A higher quality than the input's own adds only bytes, so by default the input's size is a soft limit.
  const modest = options.quality == null && types[0] === JPEG && info.type === JPEG && scaleOf(plan) <= 1;
  const softLimit = modest ? Math.max(inputSize, 20_000) : Infinity;
  return { types, quality, minQuality: Math.min(floor, quality), maxBytes: maxBytes ?? softLimit };
}

/** Draws and encodes a plan, making it smaller where that is both needed and allowed. */
export async function encodePlan(
  painter: Painter,
  blob: Blob,
  info: ImageInfo,
  { plan, overlay }: Pick<Drawing, 'plan' | 'overlay'>,
  options: OutputOptions,
  signal: AbortSignal,
): Promise<{ bytes: Blob; width: number; height: number }> {
  const { background, shape, shrink } = options;
  const limit = options.maxBytes ?? Infinity;
  const redacted = isRedacted({ overlay });
  // The input's size tells something of what a redaction hides, so then nothing may depend on it.
  const inputSize = redacted ? Infinity : blob.size;
  const encoding = encodingFor(inputSize, info, plan, options);
  const sizeIsFree = shrink || options.fit === 'inside' || !(options.width || options.height);
  let lossless = await losslessEncoding(blob, info, options);
  // Only a lossless source's size says what a PNG of it should weigh.
  const sourceSize = lossless || GRAPHIC_FORMATS.includes(info.format) ? inputSize : Infinity;

  for (let factor = 1; ;) {
    const fitted = shrinkPlan(plan, factor);
    const { width, height } = fitted;
    const canShrink = Math.max(width, height) > SMALLEST_SIDE;
    const drawing = {
      plan: fitted,
      overlay,
      background,
      circle: shape === 'circle',
      encoding: lossless ?? encoding,
    };
    let drawn = (await painter.paint(drawing, signal)) as Blob | null;
    if (!drawn) {
      if (!sizeIsFree || !canShrink) {
        throw new IntakeError(
          'output-too-large',
          `This browser cannot make a picture of ${width} × ${height}.`,
          { key: 'error.tooLargeHere' },
        );
      }
      const safe = Math.min(
        Math.sqrt(SAFE_CANVAS_PIXELS / (width * height)),
        16_383 / Math.max(width, height),
      );
      factor *= safe < 1 ? safe : 0.7;
      continue;
    }

    // A PNG is worth more work where it is heavier, pixel for pixel, than its source, or passes the limit.
    const share = Math.min(1, (width * height) / (info.width * info.height));
    if (drawn.type === PNG && (redacted || drawn.size > Math.min(limit, sourceSize * share))) {
      drawn = await lighterPng(drawn, Math.min(limit, sourceSize), signal);
    }

    const bytes = await keepMetadata({ blob, info, redacted }, { drawn, width, height }, options, signal);
    if (bytes.size <= limit) return { bytes: bytes.slice(0, bytes.size, drawn.type), width, height };

    const room = limit - (bytes.size - drawn.size);
    // A byte limit that only loss can meet is a request for it.
    if (lossless) lossless = undefined;
    else if (room > 0 && room < encoding.maxBytes) encoding.maxBytes = room;
    else if (room > 0 && shrink && canShrink) factor *= 0.95 * Math.sqrt(room / drawn.size);
    else {
      const [least, most] = formatSizes(bytes.size, limit);
      throw new IntakeError(
        'output-too-large',
        `This picture takes ${least} at the least. It must be at most ${most}.`,
        {
          limit,
          actual: bytes.size,
          key: 'error.outputTooLarge',
          params: { bytes: bytes.size, limitBytes: limit },
        },
      );
    }
  }
}
