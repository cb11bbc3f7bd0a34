import { readBytes } from '../read/read-bytes';
import { encodeBase64, type Base64Options } from './base64';
import { bytesToBinaryString } from './binary-string';

/** The Blob's bytes as base64, with no `data:` prefix. */
export async function blobToBase64String(blob: Blob, options?: Base64Options): Promise<string> {
  return encodeBase64(await readBytes(blob), options?.urlSafe);
}

/** The Blob's bytes as a string with one character for each. */
export async function blobToBinaryString(blob: Blob): Promise<string> {
  return bytesToBinaryString(await readBytes(blob));
}

/** The Blob's bytes. */
export async function blobToArrayBuffer(blob: Blob): Promise<ArrayBuffer> {
  return (await readBytes(blob)).buffer;
}
