import { IntakeError } from '../errors/intake-error';

/** Few enough to pass as the arguments of one call in every engine. */
const STEP = 8192;

export function bytesToBinaryString(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += STEP) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + STEP));
  }
  return binary;
}

/** Keeps the low byte of each character. */
export function binaryStringToBytes(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** A string with one character for each byte. */
export function arrayBufferToBinaryString(buffer: ArrayBuffer): string {
  return bytesToBinaryString(new Uint8Array(buffer));
}

/** The bytes of a string that has one character for each. A character above U+00FF is an error. */
export function binaryStringToArrayBuffer(binary: string): ArrayBuffer {
  const at = binary.search(/[\u0100-\uffff]/);
  if (at >= 0) {
    throw new IntakeError(
      'invalid-text',
      `This is text, not a binary string: character ${at + 1} is no byte.`,
      { key: 'error.setup' },
    );
  }
  return binaryStringToBytes(binary).buffer;
}
