// A JPEG's tables, in the form that the kernels read.

/** Codes of up to this length are found in one look-up. */
const SHORT_BITS = 11;
const SHORT_ENTRIES = 1 << SHORT_BITS;
/** 256 longer codes cannot span more 16-bit numbers than this. */
const LONG_ENTRIES = 256 << (16 - SHORT_BITS);
/** After the short entries, the first long code, the long entries and their spare. The kernels' `RUNS` is this in bytes. */
const RUNS_START = SHORT_ENTRIES + LONG_ENTRIES + 2;

/** Steps along the zigzag that no coefficient takes. From any start, the first ends at 64 to 126. */
const NO_SUCH_CODE = 64;
const END_OF_BLOCK = 128;

/** A byte each: the bits that the code and its number take, the step, the code's bits, and 63 less the number's. */
function entryFor(symbol: number, length: number, isDc: boolean): number {
  const [zeros, size] = [symbol >> 4, symbol & 15];
  if (size > 11 || (isDc && zeros)) return NO_SUCH_CODE << 8;
  const step = isDc || size || zeros === 15 ? zeros + 1 : END_OF_BLOCK;
  return (length + size) | (step << 8) | (length << 16) | ((63 - size) << 24);
}

/** The bits and the step of all the codes that lie wholly within these 11 bits, up to the end of a block. */
function runFor(table: Uint32Array, start: number): number {
  let bits = 0;
  let steps = 0;
  while (bits < SHORT_BITS && steps < END_OF_BLOCK) {
    const entry = table[(start << bits) % SHORT_ENTRIES];
    const step = (entry >> 8) & 255;
    const length = (entry >> 16) & 255;
    if (!entry || bits + length > SHORT_BITS || steps + (step % END_OF_BLOCK) >= NO_SUCH_CODE) break;
    bits += entry & 255;
    steps += step;
  }
  return bits | ((steps || NO_SUCH_CODE) << 8);
}

/**
 * An entry for each 11 bits that can come next, or 0 if they start a longer code. Then the first 16-bit number
 * that starts such a code, and an entry for each from there on. An AC table ends with a run for each 11 bits.
 */
export function huffmanTable(codes: Uint8Array, isDc: boolean): Uint32Array {
  const table = new Uint32Array(RUNS_START + SHORT_ENTRIES).fill(NO_SUCH_CODE << 8, SHORT_ENTRIES);
  const long = table.subarray(SHORT_ENTRIES + 1);
  // The next free code, padded to 16 bits.
  let code = 0;
  for (let length = 1, at = 16; length <= 16; length++) {
    if (length === SHORT_BITS + 1) table[SHORT_ENTRIES] = code;
    for (let left = codes[length - 1]; left--;) {
      const entry = entryFor(codes[at++], length, isDc);
      const next = code + (1 << (16 - length));
      if (next > 65_536 || at > 16 + 256) throw new RangeError('Too many Huffman codes.');
      if (length > SHORT_BITS) long.fill(entry, code - table[SHORT_ENTRIES], next - table[SHORT_ENTRIES]);
      else table.fill(entry, code >> (16 - SHORT_BITS), next >> (16 - SHORT_BITS));
      code = next;
    }
  }
  for (let start = 0; !isDc && start < SHORT_ENTRIES; start++)
    table[RUNS_START + start] = runFor(table, start);
  return table;
}

/** The column and the row of each coefficient, in the order of a file. */
export const ZIGZAG: [column: number, row: number][] = [];
for (let diagonal = 0; diagonal < 15; diagonal++) {
  for (let step = Math.max(0, diagonal - 7); step <= Math.min(7, diagonal); step++) {
    const column = diagonal % 2 ? diagonal - step : step;
    ZIGZAG.push([column, diagonal - column]);
  }
}

/** What each coefficient is multiplied by, column by column, for a transform to `side` samples. */
export function scaleTable(quantisation: number[], side: number): Float32Array {
  const factor = (frequency: number): number => {
    if (!frequency) return Math.SQRT1_2 / 2;
    if (side === 8) return Math.cos((frequency * Math.PI) / 16) / 2;
    return frequency === 2 ? Math.SQRT1_2 / 2 : 1 / 2;
  };
  const table = new Float32Array(64);
  ZIGZAG.forEach(([column, row], at) => {
    table[column * 8 + row] = quantisation[at] * factor(column) * factor(row);
  });
  return table;
}
