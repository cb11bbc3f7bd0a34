import { SHORTEST_MATCH } from './find-matches';
import { type Code, huffmanCode } from './huffman';
import {
  END_OF_BLOCK,
  type Step,
  countSymbols,
  distanceBits,
  distanceSymbol,
  lengthBits,
  lengthSymbol,
} from './symbols';

const DYNAMIC_CODES = 2;
/** The order in which a block states the code of its code lengths. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** A word of a block's header, with the extra bits that follow it. */
interface HeaderWord {
  symbol: number;
  extra: number;
  extraBits: number;
}

/** Writes Deflate blocks, each with codes of its own: RFC 1951, 3.2.7. */
export class BlockWriter {
  #bytes: number[] = [];
  /** The bits that do not fill a byte yet. */
  #held = 0;
  #count = 0;

  /** Gives the bytes that are complete after this block. */
  write(bytes: Uint8Array, steps: Step[], isLast: boolean): Uint8Array<ArrayBuffer> {
    const counts = countSymbols(bytes, steps);
    const main = huffmanCode(counts.literalsAndLengths, 15);
    const distances = huffmanCode(counts.distances, 15);
    this.#put(+isLast, 1);
    this.#put(DYNAMIC_CODES, 2);
    this.#putCodes(main, distances);

    let at = 0;
    for (const { length, distance } of steps) {
      this.#putWord(main, distance ? lengthSymbol(length) : bytes[at]);
      if (distance) {
        this.#put(length - SHORTEST_MATCH, lengthBits(length));
        this.#putWord(distances, distanceSymbol(distance));
        this.#put(distance - 1, distanceBits(distance));
      }
      at += length;
    }
    this.#putWord(main, END_OF_BLOCK);
    if (isLast) this.#put(0, 7);
    return new Uint8Array(this.#bytes.splice(0));
  }

  #putCodes(main: Code, distances: Code): void {
    const words = headerWords([...main.lengths, ...distances.lengths]);
    const counts = LENGTH_ORDER.map(() => 0);
    for (const { symbol } of words) counts[symbol]++;
    const code = huffmanCode(counts, 7);
    this.#put(main.lengths.length - 257, 5);
    this.#put(distances.lengths.length - 1, 5);
    this.#put(LENGTH_ORDER.length - 4, 4);
    for (const symbol of LENGTH_ORDER) this.#put(code.lengths[symbol], 3);
    for (const { symbol, extra, extraBits } of words) {
      this.#putWord(code, symbol);
      this.#put(extra, extraBits);
    }
  }

  #putWord({ bits, lengths }: Code, symbol: number): void {
    this.#put(bits[symbol], lengths[symbol]);
  }

  /** Writes the lowest `count` bits of `value`. */
  #put(value: number, count: number): void {
    this.#held |= (value & ((1 << count) - 1)) << this.#count;
    for (this.#count += count; this.#count >= 8; this.#count -= 8) {
      this.#bytes.push(this.#held & 255);
      this.#held >>>= 8;
    }
  }
}

/** Code lengths with their runs shortened: 16 repeats the last length, and 17 and 18 are runs of zeros. */
function headerWords(lengths: number[]): HeaderWord[] {
  const words: HeaderWord[] = [];
  for (let at = 0, run = 1; at < lengths.length; at += run) {
    const length = lengths[at];
    const longest = !length ? 138 : length === lengths[at - 1] ? 6 : 1;
    for (run = 1; run < longest && lengths[at + run] === length;) run++;
    if (run < 3) {
      run = 1;
      words.push({ symbol: length, extra: 0, extraBits: 0 });
    } else if (length) words.push({ symbol: 16, extra: run - 3, extraBits: 2 });
    else if (run < 11) words.push({ symbol: 17, extra: run - 3, extraBits: 3 });
    else words.push({ symbol: 18, extra: run - 11, extraBits: 7 });
  }
  return words;
}
