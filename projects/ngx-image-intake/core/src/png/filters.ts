// The five row filters of PNG. Each stores a byte as its difference from a guess made of its neighbours.

const [NONE, LEFT, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** Adds `sign` times the filter's guess to each byte of `from`. `row` has the true bytes, at least to the left. */
function applyGuess(
  filter: number,
  sign: 1 | -1,
  from: Uint8Array,
  to: Uint8Array,
  row: Uint8Array,
  above: Uint8Array,
  step: number,
): void {
  const { length } = from;
  if (filter === NONE) return to.set(from);
  // The first pixel has nothing to its left.
  for (let at = 0; at < step; at++) {
    to[at] = from[at] + sign * (filter === LEFT ? 0 : filter === AVERAGE ? above[at] >> 1 : above[at]);
  }
  if (filter === LEFT) {
    for (let at = step; at < length; at++) to[at] = from[at] + sign * row[at - step];
  } else if (filter === UP) {
    for (let at = step; at < length; at++) to[at] = from[at] + sign * above[at];
  } else if (filter === AVERAGE) {
    for (let at = step; at < length; at++) to[at] = from[at] + sign * ((row[at - step] + above[at]) >> 1);
  } else {
    for (let at = step; at < length; at++) {
      to[at] = from[at] + sign * paeth(row[at - step], above[at], above[at - step]);
    }
  }
}

/** Writes to `row` the true bytes of a stored row, which starts with its filter. A pixel has `step` bytes. */
export function unfilter(stored: Uint8Array, row: Uint8Array, above: Uint8Array, step: number): void {
  applyGuess(stored[0], 1, stored.subarray(1), row, row, above, step);
}

/** Stores a row unfiltered. That suits flat colours and text, whose runs repeat exactly. */
export function storePlain(stored: Uint8Array, row: Uint8Array): void {
  stored[0] = NONE;
  stored.set(row, 1);
}

/** Stores a row with the filter that leaves the smallest differences. That suits photos and gradients. */
export function storeFiltered(stored: Uint8Array, row: Uint8Array, above: Uint8Array, step: number): void {
  const bytes = stored.subarray(1);
  const differences = new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  let least = Infinity;
  for (const filter of [NONE, LEFT, UP, AVERAGE, PAETH]) {
    applyGuess(filter, -1, row, bytes, row, above, step);
    let sum = 0;
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- this runs five times for each byte of the picture
    for (let at = 0; at < differences.length; at++) sum += Math.abs(differences[at]);
    if (sum < least) [least, stored[0]] = [sum, filter];
    if (!sum) return;
  }
  if (stored[0] !== PAETH) applyGuess(stored[0], -1, row, bytes, row, above, step);
}
