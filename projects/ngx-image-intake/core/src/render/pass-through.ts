import type { ImageInfo } from '../inspect/image-info';
import type { MarkedEdit } from '../marks/mark';
import { stripMetadata } from '../metadata/strip-metadata';
import type { Plan } from './job';
import { loadDateAndCopyright } from './metadata-code';
import type { OutputOptions } from './options';
import { askedType } from './output-file';
import { changesNothing } from './plan';

/** Whether something is to be drawn on the picture. Marks that are no list count, so that they get checked. */
export function hasOverlay({ marks, watermark }: MarkedEdit & OutputOptions): boolean {
  return !!watermark || (marks != null && (!Array.isArray(marks) || marks.length > 0));
}

/** Whether the file itself, without its metadata, is what was asked for. */
export function needsNoDrawing(info: ImageInfo, plan: Plan, options: MarkedEdit & OutputOptions): boolean {
  return (
    !hasOverlay(options) &&
    changesNothing(info, plan) &&
    (askedType(options) ?? info.type) === info.type &&
    options.shape !== 'circle' &&
    !(options.background && info.alpha) &&
    // Drawing would end an animation, and that is a greater loss than a quality or a tag that is not obeyed.
    (info.animated ||
      ((options.quality == null || info.format === 'png' || info.format === 'gif') &&
        (info.orientation === 1 || info.format === 'jpeg')))
  );
}

/** The file without its metadata, or null where that cannot be made or is too large. */
export async function passThrough(
  blob: Blob,
  info: ImageInfo,
  { metadata, maxBytes }: OutputOptions,
  signal: AbortSignal,
): Promise<Blob | null> {
  const exif = metadata === 'keep' ? 'all' : metadata === 'keep-without-location' ? 'no-location' : 'none';
  const credits =
    metadata === 'keep-date-and-copyright' &&
    (await (
      await loadDateAndCopyright()
    )(blob, info.format, info.orientation, signal));
  const stripped = await stripMetadata(blob, info, { exif: credits || exif, signal });
  return stripped && stripped.size <= (maxBytes ?? Infinity) ? stripped : null;
}
