import { huffmanCode } from '../../src/png/deflate/huffman';

const LONGEST_CODE = 16;

/** Replaces each symbol's count with its code and that code's length. Gives the table as a file holds it. */
export function assignCodes(symbols: Uint32Array): number[] {
  const used = [...symbols.keys()].filter((symbol) => symbols[symbol]);
  // Rare symbols count as a little more, so that the first tree is seldom too deep.
  const least = Math.ceil(Math.max(...symbols) / 2 ** 13);
  // No code may be all ones, so there is a spare one.
  const { lengths } = huffmanCode(
    [...used.map((symbol) => Math.max(least, symbols[symbol])), least],
    LONGEST_CODE,
  );
  const table: number[] = Array(LONGEST_CODE).fill(0);
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
    used.forEach((symbol, n) => {
      if (lengths[n] !== length) return;
      symbols[symbol] = (code++ << 8) | length;
      table[length - 1]++;
      table.push(symbol);
    });
  }
  return table;
}
