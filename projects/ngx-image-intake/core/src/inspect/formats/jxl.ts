import type { BlobReader } from '../../read/blob-reader';
import { CutOff, Damaged, type Header } from '../header';
import type { Orientation } from '../image-info';
import { fileBoxes, hasWholeBoxes } from './boxes';

const HEAD_SIZE = 4096;
const RATIOS = [
  [1, 1],
  [12, 10],
  [4, 3],
  [3, 2],
  [16, 9],
  [5, 4],
  [2, 1],
];

/** JPEG XL: ISO/IEC 18181, a bare codestream or one in boxes. */
export async function parseJxl(reader: BlobReader): Promise<Header> {
  if ((await reader.read(0, 1))[0]) return parseCodestream([...(await reader.read(0, HEAD_SIZE))]);

  const head: number[] = [];
  for await (const { kind, body, end } of fileBoxes(reader)) {
    // A jxlp box holds its number and a piece of the codestream. The header may span several.
    const start = kind === 'jxlp' ? body + 4 : kind === 'jxlc' ? body : end;
    if (start < end) head.push(...(await reader.read(start, Math.min(HEAD_SIZE, end - start))));
    if (head.length >= HEAD_SIZE) break;
  }
  return { ...parseCodestream(head), isWhole: () => hasWholeBoxes(reader) };
}

function parseCodestream(bytes: number[]): Header {
  let position = 0;
  const bits = (count: number): number => {
    let value = 0;
    for (let bit = 0; bit < count; bit++, position++) {
      if (position >> 3 >= bytes.length) throw bytes.length < HEAD_SIZE ? new CutOff() : new Damaged();
      value += ((bytes[position >> 3] >> (position & 7)) & 1) * 2 ** bit;
    }
    return value;
  };
  /** The standard's U32: two bits choose how many more to read, and what to add. Skipped fields need no sum. */
  const choice = (counts: number[], bases = [0, 0, 0, 0]): number => {
    const selector = bits(2);
    return bases[selector] + bits(counts[selector]);
  };
  const size = (side: (small: number) => number): Header => {
    const small = bits(1);
    const height = side(small);
    const ratio = RATIOS[bits(3) - 1];
    return { width: ratio ? Math.floor((height * ratio[0]) / ratio[1]) : side(small), height };
  };
  const side = (small: number): number => (small ? 8 * bits(5) + 8 : 1 + choice([9, 13, 18, 30]));
  const skipBitDepth = (): void => {
    const float = bits(1);
    choice([0, 0, 0, 6]);
    bits(4 * float);
  };

  if (bits(16) !== 0x0aff) throw new Damaged();
  const header = size(side);
  const allDefault = bits(1);
  if (allDefault) return header;

  const hasExtraFields = bits(1);
  if (hasExtraFields) {
    header.orientation = (bits(3) + 1) as Orientation;
    // The intrinsic size, then the preview's.
    if (bits(1)) size(side);
    if (bits(1)) size((small) => choice(small ? [0, 0, 5, 9] : [6, 8, 10, 12]));
    header.animated = !!bits(1);
    if (header.animated) {
      // Ticks a second as a fraction, loops, and whether frames have time codes.
      choice([0, 0, 10, 30]);
      choice([0, 0, 8, 10]);
      choice([0, 3, 16, 32]);
      bits(1);
    }
  }
  skipBitDepth();
  bits(1);

  for (let channels = choice([0, 0, 4, 12], [0, 1, 2, 1]); channels--;) {
    const kind = bits(1) ? 0 : choice([0, 0, 4, 6], [0, 1, 2, 18]);
    if (!kind) return { ...header, alpha: true };
    // Its depth, subsampling and name, then a spot colour's ink or a sensor channel's number.
    skipBitDepth();
    choice([0, 0, 0, 3]);
    const nameLength = choice([0, 4, 5, 10], [0, 0, 16, 48]);
    position += 8 * nameLength + (kind === 2 ? 64 : 0);
    if (kind === 5) choice([0, 2, 4, 8]);
  }
  return header;
}
