import { IntakeError } from '../errors/intake-error';
import { assertSize } from './assert-size';
import { readRange, resolveRange, type ByteRange } from './byte-range';
import { readChunks } from './read-chunks';
import type { ChunkForm, ReadForm, ReadOptions, ReadResults } from './read-options';

/** The step between progress reports, and the most work that an abort wastes. */
const CHUNK_SIZE = 3 << 20;

/** Reads a Blob, or a range of it, in the given form. Text that is not valid in its encoding is an error. */
export function readBlob<F extends ReadForm>(
  blob: Blob,
  form: F,
  options?: ReadOptions,
): Promise<ReadResults[F]>;
export async function readBlob(blob: Blob, form: ReadForm, options: ReadOptions = {}): Promise<unknown> {
  const range = resolveRange(blob, options);
  assertSize(range.end - range.start, options.limits);
  if (form === 'arrayBuffer') return readBuffer(blob, range, options);
  return form === 'json'
    ? parseJSON(await readString(blob, 'text', options))
    : readString(blob, form, options);
}

async function readBuffer(blob: Blob, range: ByteRange, options: ReadOptions): Promise<ArrayBuffer> {
  const whole = withinMemory(() => new Uint8Array(range.end - range.start));
  let at = 0;
  for await (const bytes of readRange(blob, range, CHUNK_SIZE, options)) {
    whole.set(bytes, at);
    at += bytes.length;
  }
  return whole.buffer;
}

async function readString(
  blob: Blob,
  form: Exclude<ChunkForm, 'arrayBuffer'>,
  options: ReadOptions,
): Promise<string> {
  let whole = '';
  for await (const chunk of readChunks(blob, form, { ...options, chunkSize: CHUNK_SIZE })) {
    whole = withinMemory(() => whole + chunk);
  }
  return whole;
}

/** An app may raise the limit past the longest string or buffer that the engine can make. */
function withinMemory<T>(allocate: () => T): T {
  try {
    return allocate();
  } catch (cause) {
    throw new IntakeError('file-too-large', 'This file is too large to read in one piece.', {
      cause,
      key: 'error.tooLargeHere',
    });
  }
}

function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const fault = text.trim() ? (cause as Error).message : 'it is empty.';
    throw new IntakeError('invalid-json', `This file is not valid JSON: ${fault}`, {
      cause,
      key: 'error.invalidJson',
    });
  }
}
