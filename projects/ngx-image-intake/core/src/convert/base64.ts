import { IntakeError } from '../errors/intake-error';
import { binaryStringToBytes, bytesToBinaryString } from './binary-string';

export interface Base64Options {
  /** Use the alphabet with `-` and `_` in place of `+` and `/`. It is written without padding. */
  urlSafe?: boolean;
}

// The native codec, which TypeScript's library does not declare yet and Node 20 lacks.
interface NativeOptions {
  alphabet: 'base64' | 'base64url';
  omitPadding?: boolean;
}
interface NativeDecoder {
  fromBase64?(text: string, options: NativeOptions): Uint8Array<ArrayBuffer>;
}
interface NativeEncoder extends Uint8Array {
  toBase64?(options: NativeOptions): string;
}

/** Decodes as the web's "forgiving base64" does: white space is skipped, and padding may be missing. */
export function decodeBase64(text: string, urlSafe?: boolean): Uint8Array<ArrayBuffer> {
  try {
    return (
      (Uint8Array as NativeDecoder).fromBase64?.(text, { alphabet: urlSafe ? 'base64url' : 'base64' }) ??
      binaryStringToBytes(atob(urlSafe ? swapAlphabets(text) : text))
    );
  } catch (cause) {
    const stray = (urlSafe ? /[^\w=\t\n\f\r -]/ : /[^a-z\d+/=\t\n\f\r ]/i).exec(text);
    const fault = stray ? `character ${stray.index + 1} is "${stray[0]}"` : 'its length or padding is wrong';
    throw new IntakeError('invalid-base64', `This is not valid base64: ${fault}.`, {
      cause,
      key: 'error.setup',
    });
  }
}

export function encodeBase64(bytes: NativeEncoder, urlSafe?: boolean): string {
  if (bytes.toBase64)
    return bytes.toBase64({ alphabet: urlSafe ? 'base64url' : 'base64', omitPadding: urlSafe });
  const text = btoa(bytesToBinaryString(bytes));
  return urlSafe ? swapAlphabets(text).replace(/=/g, '') : text;
}

/** Swaps both ways, so that a character of the wrong alphabet stays wrong. */
function swapAlphabets(text: string): string {
  return text.replace(/[-_+/]/g, (character) => '+/-_'['-_+/'.indexOf(character)]);
}
