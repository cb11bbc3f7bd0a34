import { encodeBase64 } from '../convert/base64';
import { bytesToBinaryString } from '../convert/binary-string';
import { dataURLPrefix } from '../convert/blob-to-data-url';
import { IntakeError } from '../errors/intake-error';
import { readRange, resolveRange } from './byte-range';
import type { ChunkForm, ChunkOptions, ReadResults } from './read-options';
import { readTextRange } from './read-text';

/**
 * Reads a Blob, or a range of it, a chunk each time that the loop asks for one. There is always at least one.
 * Strings join into the whole as they are: only the first chunk of a data URL has the `data:` prefix.
 */
export function readChunks<F extends ChunkForm>(
  blob: Blob,
  form: F,
  options?: ChunkOptions,
): AsyncGenerator<ReadResults[F], void>;
export async function* readChunks(
  blob: Blob,
  form: ChunkForm,
  options: ChunkOptions = {},
): AsyncGenerator<ArrayBuffer | string, void> {
  const { chunkSize = 1 << 20 } = options;
  if (!Number.isInteger(chunkSize) || chunkSize < 1) {
    throw new IntakeError('invalid-options', 'chunkSize must be a whole number, 1 or more.', {
      key: 'error.setup',
    });
  }
  const range = resolveRange(blob, options);
  switch (form) {
    case 'text':
      return yield* readTextRange(blob, range, chunkSize, options);
    case 'arrayBuffer':
    case 'binaryString':
      for await (const bytes of readRange(blob, range, chunkSize, options)) {
        yield form === 'arrayBuffer' ? bytes.buffer : bytesToBinaryString(bytes);
      }
      return;
    case 'base64':
    case 'dataURL': {
      let prefix = form === 'dataURL' ? dataURLPrefix(blob) : '';
      // Three bytes make four characters, so only the last chunk has padding.
      for await (const bytes of readRange(blob, range, Math.max(3, chunkSize - (chunkSize % 3)), options)) {
        yield prefix + encodeBase64(bytes);
        prefix = '';
      }
      return;
    }
    default:
      throw new IntakeError('invalid-options', `"${form}" is no form in which this can be read.`, {
        key: 'error.setup',
      });
  }
}

/** Joins the chunks of one `readChunks` into the whole. */
export function joinChunks(chunks: readonly string[]): string;
export function joinChunks(chunks: readonly ArrayBuffer[]): ArrayBuffer;
export function joinChunks(chunks: readonly (string | ArrayBuffer)[]): string | ArrayBuffer {
  if (typeof chunks[0] !== 'object') return chunks.join('');
  const buffers = chunks as readonly ArrayBuffer[];
  const whole = new Uint8Array(buffers.reduce((size, { byteLength }) => size + byteLength, 0));
  let at = 0;
  for (const buffer of buffers) {
    whole.set(new Uint8Array(buffer), at);
    at += buffer.byteLength;
  }
  return whole.buffer;
}
