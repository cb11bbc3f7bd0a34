import { IntakeError } from '../errors/intake-error';
import { readBytes } from './read-bytes';

export interface TextEncoding {
  /** The canonical name, such as `utf-16le`. */
  name: string;
  /** The length of the byte-order mark. */
  mark: number;
  /** Whether nothing but the default speaks for this encoding. */
  assumed: boolean;
}

const MARKS: [name: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** A byte-order mark comes first, then the caller's word, then the Blob's type. */
export async function findEncoding(blob: Blob, named?: string, signal?: AbortSignal): Promise<TextEncoding> {
  const head = await readBytes(blob.slice(0, 4), signal);
  const [marked, mark = []] = MARKS.find(([, bytes]) => bytes.every((byte, at) => head[at] === byte)) ?? [];
  // US-ASCII is what every data URL claims by default, and browsers take it to mean windows-1252.
  const label = marked ?? (named || /;\s*charset="?(?!us-ascii)([^;"]+)/.exec(blob.type)?.[1]);
  try {
    return { name: new TextDecoder(label).encoding, mark: mark.length, assumed: !label };
  } catch (cause) {
    if (label === named) {
      throw new IntakeError('invalid-options', `"${label}" is no encoding that can be read.`, {
        cause,
        key: 'error.setup',
      });
    }
    throw new IntakeError('invalid-text', `This text is ${label}, which cannot be read. Save it as UTF-8.`, {
      cause,
      key: 'error.invalidText',
    });
  }
}

/** Moves an offset on to the next start of a character. Only UTF-8 and UTF-16 show where that is. */
export async function toCharacterStart(
  blob: Blob,
  offset: number,
  { name, mark }: TextEncoding,
  signal?: AbortSignal,
): Promise<number> {
  if (offset <= mark) return mark;
  if (offset === blob.size || !name.startsWith('utf-')) return offset;
  const at = name === 'utf-8' ? offset : offset + (offset % 2);
  const bytes = await readBytes(blob.slice(at, at + 3), signal);
  if (name !== 'utf-8') {
    const isLowSurrogate = (bytes[name === 'utf-16le' ? 1 : 0] & 0xfc) === 0xdc;
    return Math.min(blob.size, isLowSurrogate ? at + 2 : at);
  }
  let continuing = 0;
  while ((bytes[continuing] & 0xc0) === 0x80) continuing++;
  return at + continuing;
}
