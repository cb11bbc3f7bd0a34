import { blobToBase64String } from './from-blob';

/** The Blob as a base64 data URL. One without a type is `application/octet-stream`. */
export async function blobToDataURL(blob: Blob): Promise<string> {
  return dataURLPrefix(blob) + (await blobToBase64String(blob));
}

export function dataURLPrefix({ type }: Blob): string {
  // A comma, as in "video/webm;codecs=vp8,opus", would end the header early.
  return `data:${type?.replace(/[,#]/g, encodeURIComponent) || 'application/octet-stream'};base64,`;
}
