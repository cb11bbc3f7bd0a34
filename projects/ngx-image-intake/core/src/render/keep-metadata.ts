import type { Size } from '../crop/image-edit';
import type { ImageInfo } from '../inspect/image-info';
import { inspectImage } from '../inspect/inspect-image';
import { copyExif } from '../metadata/copy-exif';
import { stripMetadata } from '../metadata/strip-metadata';
import { loadDateAndCopyright, loadWithoutData } from './metadata-code';
import type { OutputOptions } from './options';
import { JPEG } from './output-file';

/** Gives a file that was drawn what the options keep of its source's metadata. No thumbnail is ever among it. */
export async function keepMetadata(
  { blob, info, redacted }: { blob: Blob; info: ImageInfo; redacted: boolean },
  { drawn, width, height }: Size & { drawn: Blob },
  { metadata }: OutputOptions,
  signal: AbortSignal,
): Promise<Blob> {
  if (metadata === 'keep-date-and-copyright') {
    const exif = await (await loadDateAndCopyright())(blob, info.format, 1, signal);
    if (!exif.length) return drawn;
    return (await stripMetadata(drawn, await inspectImage(drawn, { signal }), { exif, signal })) ?? drawn;
  }
  if (!metadata || metadata === 'strip' || info.type !== JPEG || drawn.type !== JPEG) return drawn;
  const refine = redacted ? await loadWithoutData() : undefined;
  return copyExif(blob, drawn, { location: metadata === 'keep', width, height, refine });
}
