import { makeBlob } from '../files/files';
import { END_OF_IMAGE } from '../inspect/formats/jpeg-segments';
import { findTrailer } from '../inspect/formats/samsung-trailer';
import { parsing } from '../inspect/header';
import type { ImageInfo } from '../inspect/image-info';
import { BlobReader } from '../read/blob-reader';
import { adobeRgbProfile } from './icc-profile';
import { findColours, profileSegments } from './jpeg-profile';
import { stripMetadata } from './strip-metadata';

/** The file in a form that every browser's decoder reads rightly. Most files are that already. */
export async function sourceForDecoder(blob: Blob, info: ImageInfo, signal?: AbortSignal): Promise<Blob> {
  if (info.format === 'jpeg') return parsing('jpeg', () => mendJpeg(blob, signal));
  // Browsers disagree on the orientation tag of these two, so the worker gets none and turns them itself.
  const isTagged = info.orientation > 1 && (info.format === 'png' || info.format === 'webp');
  return (isTagged && (await stripMetadata(blob, info, { exif: 'none', orientation: 1, signal }))) || blob;
}

/** Adds the profile that EXIF only names, and puts an end marker in the place of a trailer. */
async function mendJpeg(blob: Blob, signal?: AbortSignal): Promise<Blob> {
  const reader = new BlobReader(blob, { signal });
  const [{ isAdobeRgbByExif }, trailer] = await Promise.all([findColours(reader), findTrailer(reader)]);
  if (!isAdobeRgbByExif && !trailer) return blob;
  return makeBlob(
    [
      blob.slice(0, 2),
      ...(isAdobeRgbByExif ? [profileSegments(adobeRgbProfile())] : []),
      blob.slice(2, trailer),
      ...(trailer ? [new Uint8Array([0xff, END_OF_IMAGE])] : []),
    ],
    { type: 'image/jpeg' },
  );
}
