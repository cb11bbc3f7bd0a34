import { makeBlob, makeFile } from '../files/files';
import { decodeBase64, type Base64Options } from './base64';
import { binaryStringToArrayBuffer } from './binary-string';
import { parseDataURL } from './parse-data-url';

/** Decodes any data URL, base64 or percent-encoded. */
export function dataURLToBlob(url: string): Blob {
  const { type, bytes } = parseDataURL(url);
  return makeBlob([bytes], { type });
}

/** Decodes any data URL into a File of the given name. */
export function dataURLToFile(url: string, name: string): File {
  const { type, bytes } = parseDataURL(url);
  return makeFile([bytes], name, { type });
}

/** Decodes base64, which may have line breaks and may lack its padding. */
export function base64StringToBlob(base64: string, type?: string, options?: Base64Options): Blob {
  return makeBlob([decodeBase64(base64, options?.urlSafe)], { type });
}

/** A Blob of a string that has one character for each byte. */
export function binaryStringToBlob(binary: string, type?: string): Blob {
  return arrayBufferToBlob(binaryStringToArrayBuffer(binary), type);
}

/** A Blob with a copy of the buffer's bytes. */
export function arrayBufferToBlob(buffer: ArrayBuffer, type?: string): Blob {
  return makeBlob([buffer], { type });
}
