import { IntakeError } from '../errors/intake-error';
import { readBytes } from './read-bytes';
import type { ReadOptions } from './read-options';

export interface ByteRange {
  start: number;
  end: number;
}

/** The bytes that `Blob.slice` would take. */
export function resolveRange(blob: Blob, { start = 0, end = Infinity }: Partial<ByteRange>): ByteRange {
  const size = blob?.size;
  if (typeof size !== 'number')
    throw new IntakeError('invalid-options', 'Only a File or a Blob can be read.', { key: 'error.setup' });
  const clamp = (at: number): number =>
    Math.max(0, Math.min(size, (Math.trunc(at) || 0) + (at <= -1 ? size : 0)));
  return { start: clamp(start), end: Math.max(clamp(start), clamp(end)) };
}

/** Reads a range, a chunk each time that one is asked for. An empty range gives one empty chunk. */
export async function* readRange(
  blob: Blob,
  { start, end }: ByteRange,
  chunkSize: number,
  { signal, onProgress }: ReadOptions,
): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  let at = start;
  do {
    const length = Math.min(chunkSize, end - at);
    // A file that vanished can report a size of 0, and then only a read of the file itself fails.
    const bytes = await readBytes(length === blob.size ? blob : blob.slice(at, at + length), signal);
    if (bytes.length !== length) {
      throw new IntakeError('file-unreadable', 'The file changed after it was picked: pick it again.', {
        key: 'error.unreadable',
      });
    }
    at += length;
    onProgress?.({ loaded: at - start, total: end - start });
    yield bytes;
  } while (at < end);
}
