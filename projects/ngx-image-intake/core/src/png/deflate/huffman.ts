/** A prefix code. Its bits are reversed, as Deflate writes them. */
export interface Code {
  lengths: number[];
  bits: number[];
}

/** A Huffman code for symbols that occur so often, with no word longer than `limit`. */
export function huffmanCode(counts: number[], limit: number): Code {
  // Decoders demand a complete code, and that takes two words.
  let weights = counts.filter(Boolean).length < 2 ? counts.map((count, n) => count || +(n < 2)) : counts;
  let lengths = depthsOf(weights);
  while (Math.max(...lengths) > limit) {
    // More even weights give a flatter tree.
    weights = weights.map((weight) => Math.ceil(weight / 2));
    lengths = depthsOf(weights);
  }

  const bits = lengths.map(() => 0);
  for (let length = 1, word = 0; length <= limit; length++, word *= 2) {
    lengths.forEach((own, symbol) => {
      if (own === length) bits[symbol] = reversed(word++, length);
    });
  }
  return { lengths, bits };
}

function depthsOf(weights: number[]): number[] {
  const depths = weights.map(() => 0);
  const trees = weights
    .map((weight, symbol) => ({ weight, symbols: [symbol] }))
    .filter(({ weight }) => weight);
  trees.sort((a, b) => a.weight - b.weight);
  while (trees.length > 1) {
    const [first, second] = trees.splice(0, 2);
    const joined = { weight: first.weight + second.weight, symbols: first.symbols.concat(second.symbols) };
    for (const symbol of joined.symbols) depths[symbol]++;
    const place = trees.findIndex(({ weight }) => weight > joined.weight);
    trees.splice(place < 0 ? trees.length : place, 0, joined);
  }
  return depths;
}

function reversed(word: number, length: number): number {
  let result = 0;
  for (let bit = 0; bit < length; bit++) result = (result << 1) | ((word >> bit) & 1);
  return result;
}
