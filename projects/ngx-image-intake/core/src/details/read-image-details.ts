import { sourceToBlob } from '../convert/source-to-blob';
import type { ImageSource } from '../inspect/image-info';
import { inspectImage } from '../inspect/inspect-image';
import { invalidOption } from '../render/check-options';
import type { OpenOptions } from '../render/options';
import { loadOnNeed } from '../tasks/load-on-need';
import { isOfDate, isOfPosition, positionOf, takenAtOf } from './exif-facts';
import { noTags, readExifTags } from './exif-tags';
import type { ImageDetailName, ImageDetails } from './image-details';

const NAMES: readonly ImageDetailName[] = ['size', 'takenAt', 'placeholder', 'position'];

const loadPlaceholder = /* @__PURE__ */ loadOnNeed(() => import('./placeholder'), 'placeholderOf');

/**
 * Reads the details that are named, and no others, from a picture. The date and the position come from the EXIF of
 * a JPEG, HEIC, AVIF, PNG, WebP or TIFF. Only `placeholder` decodes pixels, and so needs a browser.
 *
 * @example
 * const { takenAt, position } = await readImageDetails(file, ['takenAt', 'position']);
 */
export async function readImageDetails(
  source: ImageSource,
  names: readonly ImageDetailName[] = ['size', 'takenAt'],
  options: OpenOptions = {},
): Promise<ImageDetails> {
  if (!Array.isArray(names) || !names.every((name) => NAMES.includes(name))) {
    throw invalidOption('details', names, `a list of ${NAMES.join(', ')}`);
  }
  const blob = await sourceToBlob(source, options);
  const info = await inspectImage(blob, options);
  const photo = names.includes('takenAt') ? isOfDate : undefined;
  const gps = names.includes('position') ? isOfPosition : undefined;
  const tags =
    photo || gps ? await readExifTags(blob, info.format, { photo, gps }, options.signal) : noTags();
  const [takenAt, position] = [takenAtOf(tags), positionOf(tags)];
  return {
    ...(names.includes('size') && { width: info.width, height: info.height }),
    ...(takenAt && { takenAt }),
    ...(names.includes('placeholder') && {
      placeholder: await (await loadPlaceholder())(blob, info, options),
    }),
    ...(position && { position }),
  };
}
