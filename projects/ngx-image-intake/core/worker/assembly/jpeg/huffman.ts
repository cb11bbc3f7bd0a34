// Reads the coefficients of one block: ITU-T T.81, annex F.2.2. `../../jpeg/tables.ts` lays out the tables.

/**
 * The block's 64 coefficients, column by column, and a spare one that takes what a code past the end writes.
 * Between blocks, all but the first are zero.
 */
export const BLOCK = memory.data(144, 16);

/** Where in `BLOCK` each coefficient of the zigzag goes, in bytes. */
const PLACES = memory.data(256);
memory.fill(PLACES, 128, 256);
for (let diagonal = 0, at = 0; diagonal < 15; diagonal++) {
  for (let step = max(0, diagonal - 7); step <= min(7, diagonal); step++) {
    const column = diagonal & 1 ? diagonal - step : step;
    store<u8>(PLACES + at++, column * 16 + (diagonal - column) * 2);
  }
}

/** The data lies backwards in memory, so one load gives its next 57 bits or more, the first at the top. */
export function peek(position: u32): u64 {
  return load<u64>((position >> 3) - 7) << (~position & 7);
}

function lookUp(table: usize, bits: u64): u32 {
  const entry = load<u32>(table + (((bits >> 53) as usize) << 2));
  if (entry) return entry;
  const index = min(((bits >> 48) as u32) - load<u32>(table, 8192), 8192);
  return load<u32>(table + (index << 2), 8196);
}

/** The number that follows a code. One that starts with a 0 is negative, and has its bits inverted. */
function valueOf(entry: u32, bits: u64): i32 {
  const rest = (bits << (entry >> 16)) as i64;
  const negative = ~rest >> 63;
  const size = (((rest ^ negative) as u64) >> 1) >> (entry >> 24);
  return ((size as i32) ^ (negative as i32)) - (negative as i32);
}

/**
 * Puts the block's mean into `BLOCK`, and into `dc`, which holds the last block's. Like the two functions below,
 * it gives the position after what it has read, or 0 if the data is damaged.
 */
export function readMean(position: u32, dcTable: usize, dc: usize): u32 {
  const bits = peek(position);
  const entry = lookUp(dcTable, bits);
  if (((entry >> 8) & 255) !== 1) return 0;
  const mean = load<i32>(dc) + valueOf(entry, bits);
  store<i32>(dc, mean);
  store<i16>(BLOCK, mean);
  return position - (entry & 255);
}

/** Puts the other 63 coefficients into `BLOCK`. */
export function readDetail(position: u32, acTable: usize): u32 {
  let bits = peek(position);
  let index: u32 = 0;
  do {
    // The look-up takes the bits that were left over, so that it need not wait for this load.
    const fresh = peek(position);
    const entry = lookUp(acTable, bits);
    index += (entry >> 8) & 255;
    store<i16>(load<u8>(index, PLACES), valueOf(entry, fresh), BLOCK);
    bits = fresh << entry;
    position -= entry & 255;
  } while (index < 63);
  return index === 63 || index >= 128 ? position : 0;
}

/** Where an AC table's runs of codes start: the tables' `RUNS_START`, in bytes. */
const RUNS: usize = 40_968;

/** Passes those coefficients, several at a time. */
export function skipDetail(position: u32, acTable: usize): u32 {
  let bits = peek(position);
  let index: u32 = 0;
  do {
    const fresh = peek(position);
    let entry = load<u32>(acTable + (((bits >> 53) as usize) << 2), RUNS);
    // A run that reaches the last coefficient may hold codes of the next block.
    if (index + ((entry >> 8) & 127) >= 63) entry = lookUp(acTable, bits);
    index += (entry >> 8) & 255;
    bits = fresh << entry;
    position -= entry & 255;
  } while (index < 63);
  return index === 63 || index >= 128 ? position : 0;
}
