import type { Rect, Size } from '../crop/image-edit';
import { centreOf, rectAround } from '../crop/matrix';
import type { ImageFormat, ImageInfo } from '../inspect/image-info';
import type { Overlay } from '../render/job';
import type { OutputOptions } from '../render/options';
import { checkMarks } from './check-marks';
import { redactionsOf, type MarkedEdit } from './mark';
import { shapesOf } from './mark-shapes';
import { checkWatermark, makeStamp, type LoadPicture } from './stamp';

/** These store colour at half the resolution, and a decoder spreads it to the next pixel. */
const SUBSAMPLED: readonly ImageFormat[] = ['jpeg', 'webp', 'avif', 'heic'];

function hiddenBy(redaction: Rect, { format }: ImageInfo): Rect {
  const spread = SUBSAMPLED.includes(format) ? 1 : 0;
  return rectAround(centreOf(redaction), redaction.width + 2 * spread, redaction.height + 2 * spread);
}

/** Checks marks and a watermark, and puts them in the render worker's terms. */
export async function makeOverlay(
  info: ImageInfo,
  output: Size,
  options: MarkedEdit & OutputOptions,
  load: LoadPicture,
): Promise<Overlay> {
  const { watermark, shape } = options;
  const marks = options.marks ?? [];
  checkMarks(marks);
  if (watermark) checkWatermark(watermark);
  return {
    redactions: redactionsOf(options).map((redaction) => hiddenBy(redaction, info)),
    shapes: marks.flatMap((mark) => (mark.type === 'redaction' ? [] : shapesOf(mark, info))),
    stamp: watermark ? await makeStamp(watermark, output, shape === 'circle', load) : undefined,
  };
}
