import { IntakeError } from '../errors/intake-error';
import type { BlobReader } from '../read/blob-reader';
import type { ImageFormat, Orientation } from './image-info';

/** What one format's parser finds. The size is that of the stored pixels, before the orientation. */
export interface Header {
  width: number;
  height: number;
  orientation?: Orientation;
  animated?: boolean;
  alpha?: boolean;
  /** Whether the file holds all that its header promises. Absent where only a decoder can tell. */
  isWhole?: () => boolean | Promise<boolean>;
}

/** One segment, chunk or box of a file. It takes the bytes from `start` to `end`; its content starts at `body`. */
export interface Part<Kind = string> {
  kind: Kind;
  start: number;
  body: number;
  end: number;
}

/** Thrown by a parser that runs out of file. */
export class CutOff extends Error {}

/** Thrown by a parser whose file contradicts its format. */
export class Damaged extends Error {}

/** Runs a parser, and words its failures. A DataView's RangeError is a structure that points outside itself. */
export async function parsing<T>(format: ImageFormat, parse: () => Promise<T>): Promise<T> {
  try {
    return await parse();
  } catch (cause) {
    const name = format.toUpperCase();
    const file = `This ${name} file is`;
    if (cause instanceof CutOff) {
      throw new IntakeError('truncated-image', `${file} cut off. Copy or download it again.`, {
        format,
        key: 'error.cutOff',
        params: { format: name },
      });
    }
    if (cause instanceof Damaged || (cause as Error | undefined)?.name === 'RangeError') {
      throw new IntakeError('corrupt-image', `${file} damaged. Save or export it again.`, {
        format,
        cause,
        key: 'error.damaged',
        params: { format: name },
      });
    }
    throw cause;
  }
}

/** Reads exactly `length` bytes of structure. */
export async function viewAt(
  reader: BlobReader,
  offset: number,
  length: number,
): Promise<DataView<ArrayBuffer>> {
  if (offset + length > reader.size) throw new CutOff();
  // No real header has a part of this size, so a wrong length field cannot cause a large allocation.
  if (length < 0 || length > 1 << 24) throw new Damaged();
  return new DataView((await reader.read(offset, length)).buffer);
}

/** Up to `length` bytes as text, one character a byte. */
export function textAt(view: DataView, offset: number, length = 4): string {
  const start = view.byteOffset + offset;
  const end = start + Math.min(length, view.byteLength - offset);
  return String.fromCharCode(...new Uint8Array(view.buffer).subarray(start, end));
}

/** The first bytes of a part's content, which say what it holds. */
export async function labelOf(reader: BlobReader, { body, end }: Part<unknown>): Promise<string> {
  return String.fromCharCode(...(await reader.read(body, Math.min(16, end - body))));
}

/**
 * Whether `mark` stands anywhere between `from` and `to`. It is sought from the end, where a whole file has it.
 * Each step is one read, so a long search leaves the page free in between.
 */
export async function hasEndMark(
  reader: BlobReader,
  from: number,
  mark: number[],
  to = reader.size,
): Promise<boolean> {
  for (let end = to, step = 4096; end > from; end -= step, step = 1 << 18) {
    const start = Math.max(from, end - step);
    const bytes = await reader.read(start, Math.min(end + mark.length, to) - start);
    for (let at = bytes.indexOf(mark[0]); at >= 0; at = bytes.indexOf(mark[0], at + 1)) {
      let same = 1;
      while (same < mark.length && bytes[at + same] === mark[same]) same++;
      if (same === mark.length) return true;
    }
  }
  return false;
}
