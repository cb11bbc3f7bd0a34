import {
  readImageDetails,
  ɵisBlob as isBlob,
  type ImageDetailName,
  type ImageDetails,
  type OpenOptions,
} from 'ngx-image-intake/core';
import type { Origin } from '../state/picture';

const OF_THE_PHOTO = ['takenAt', 'position'] as const;

/**
 * The named details of a picture whose files are made. The size and the placeholder are the result's. The date and the
 * position are the photo's, and outlast a transform or a stored copy that has lost its EXIF.
 */
export async function readDetails(
  names: readonly ImageDetailName[],
  { picked, original, details: earlier }: Origin,
  result: File,
  options: OpenOptions,
): Promise<ImageDetails> {
  const ofPhoto = OF_THE_PHOTO.filter((name) => names.includes(name));
  const ofResult = names.filter((name) => !ofPhoto.some((one) => one === name));
  const details = await readImageDetails(result, ofResult, options);
  for (const name of ofPhoto) if (earlier?.[name]) Object.assign(details, { [name]: earlier[name] });
  for (const source of ofPhoto.length ? [picked, original].filter(isBlob) : []) {
    Object.assign(details, await readImageDetails(source, ofPhoto, options));
  }
  return details;
}
