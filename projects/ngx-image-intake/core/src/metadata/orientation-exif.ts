import type { Orientation } from '../inspect/image-info';

/** One byte for each character. */
export function bytesOf(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}

/** An EXIF block that holds the orientation and nothing else. Orientation 1 needs none, and gives no bytes. */
export function orientationExif(orientation: Orientation): number[] {
  if (orientation === 1) return [];
  // The header, one entry (tag 0x112, one SHORT), and no next directory.
  return [...bytesOf('MM\0*\0\0\0\b'), 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
}

/** An EXIF block as a JPEG segment. No bytes give no segment. */
export function exifSegment(exif: ArrayLike<number> & Iterable<number>): Uint8Array<ArrayBuffer> {
  const length = exif.length + 8;
  return new Uint8Array(
    exif.length ? [0xff, 0xe1, length >> 8, length, ...bytesOf('Exif\0\0'), ...exif] : [],
  );
}
