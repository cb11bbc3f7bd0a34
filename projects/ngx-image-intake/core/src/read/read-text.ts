import { IntakeError } from '../errors/intake-error';
import { readRange, type ByteRange } from './byte-range';
import type { ReadOptions } from './read-options';
import { findEncoding, toCharacterStart } from './text-encoding';

/** Decodes a range strictly, in chunks of whole characters. A character belongs to the range in which it starts. */
export async function* readTextRange(
  blob: Blob,
  asked: ByteRange,
  chunkSize: number,
  options: ReadOptions,
): AsyncGenerator<string, void> {
  const { signal, onProgress } = options;
  const encoding = await findEncoding(blob, options.encoding, signal);
  const range = {
    start: await toCharacterStart(blob, asked.start, encoding, signal),
    end: await toCharacterStart(blob, asked.end, encoding, signal),
  };
  const decoder = new TextDecoder(encoding.name, { fatal: true, ignoreBOM: true });
  const total = asked.end - asked.start;
  let at = range.start;

  for await (const bytes of readRange(blob, range, chunkSize, { signal })) {
    const stream = at + bytes.length < range.end;
    let text: string;
    try {
      text = decoder.decode(bytes, { stream });
    } catch (cause) {
      const line = await findBadLine(blob, encoding.name, { start: at, end: at + bytes.length }, signal);
      const fault = `Line ${line} of this file is not valid ${encoding.name.toUpperCase()}`;
      const cure = encoding.mark ? 'The file is damaged.' : 'Save it as UTF-8, or name its encoding.';
      throw new IntakeError('invalid-text', `${fault}. ${cure}`, {
        cause,
        key: 'error.invalidLine',
        params: { line },
      });
    }
    // Latin text in UTF-16 is valid UTF-8 too, with a zero beside each letter.
    if (encoding.assumed && text.includes('\0')) {
      const message =
        'This file has zero bytes, so it is UTF-16 or no text. Save it as UTF-8, or name its encoding.';
      throw new IntakeError('invalid-text', message, { key: 'error.invalidText' });
    }
    at += bytes.length;
    onProgress?.({ loaded: stream ? Math.min(total, at - asked.start) : total, total });
    if (text || !stream) yield text;
  }
}

/** A strict decoder does not say where it stopped, so this reads again with one that marks the place. */
async function findBadLine(
  blob: Blob,
  encoding: string,
  bad: ByteRange,
  signal?: AbortSignal,
): Promise<number> {
  const decoder = new TextDecoder(encoding);
  let line = 1;
  let last = '';
  const count = (text: string): void => {
    // The CR of a CRLF may have ended the chunk before.
    line += text.split(/\r\n?|\n/).length - (last === '\r' && text[0] === '\n' ? 2 : 1);
    last = text.at(-1) ?? last;
  };
  for await (const bytes of readRange(blob, { start: 0, end: bad.start }, 1 << 20, { signal })) {
    count(decoder.decode(bytes, { stream: true }));
  }
  for await (const bytes of readRange(blob, bad, Infinity, { signal })) {
    count(decoder.decode(bytes).split('\ufffd', 1)[0]);
  }
  return line;
}
