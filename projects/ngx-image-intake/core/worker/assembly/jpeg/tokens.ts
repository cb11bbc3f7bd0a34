// The entropy coding of ITU-T T.81, annex F. Symbols are listed and counted first, as tokens, and written once
// the counts have given the Huffman codes.
import { BLOCK_BYTES, NOT_ZERO, ZIGZAG } from './quantise';

/** The symbols of the four tables are numbered in one row: brightness and colour, each with DC and AC. */
const AC: u32 = 256;
const COLOUR: u32 = 512;
const END_OF_BLOCK: u32 = 0;
const SIXTEEN_ZEROS: u32 = 0xf0;

/** A token is a symbol in 12 bits, the size of the number that follows its code in 4, and that number. */
function list(to: usize, counts: usize, symbol: u32, number: i32): usize {
  const size = 32 - clz(abs(number));
  const count = counts + 4 * (symbol | size);
  store<u32>(count, load<u32>(count) + 1);
  store<u32>(to, symbol | size | (size << 12) | (((number + (number >> 31)) & ((1 << size) - 1)) << 16));
  return to + 4;
}

function listBlock(to: usize, counts: usize, table: u32, block: usize, lastMean: usize): usize {
  const mean = load<i16>(block) as i32;
  to = list(to, counts, table, mean - load<i32>(lastMean));
  store<i32>(lastMean, mean);
  let next: u32 = 1;
  for (let left = load<u64>(block, NOT_ZERO) & ~1; left; left &= left - 1) {
    const at = ctz(left) as u32;
    let zeros = at - next;
    for (; zeros > 15; zeros -= 16) to = list(to, counts, table + AC + SIXTEEN_ZEROS, 0);
    const number = load<i16>(block + 2 * (load<u8>(ZIGZAG + at) as usize));
    to = list(to, counts, table + AC + (zeros << 4), number);
    next = at + 1;
  }
  return next < 64 ? list(to, counts, table + AC + END_OF_BLOCK, 0) : to;
}

export function listUnits(
  blocks: usize,
  units: usize,
  side: usize,
  lastMeans: usize,
  counts: usize,
  to: usize,
): usize {
  const blue = blocks + side * side * units * BLOCK_BYTES;
  for (let unit: usize = 0; unit < units; unit++) {
    for (let row: usize = 0; row < side; row++) {
      for (let column: usize = 0; column < side; column++) {
        to = listBlock(
          to,
          counts,
          0,
          blocks + ((row * units + unit) * side + column) * BLOCK_BYTES,
          lastMeans,
        );
      }
    }
    to = listBlock(to, counts, COLOUR, blue + unit * BLOCK_BYTES, lastMeans + 4);
    to = listBlock(to, counts, COLOUR, blue + (units + unit) * BLOCK_BYTES, lastMeans + 8);
  }
  return to;
}

/** A byte of 255 would start a marker, so a zero follows it. */
function writeByte(to: usize, byte: u32): usize {
  store<u16>(to, byte & 255);
  return to + 1 + (((byte & 255) === 255) as usize);
}

export function writeTokens(from: usize, end: usize, codes: usize, to: usize): usize {
  let waiting: u64 = 0;
  let count: u32 = 0;
  for (; from < end; from += 4) {
    const token = load<u32>(from);
    const code = load<u32>(codes + 4 * (token & 0xfff));
    const size = (token >> 12) & 15;
    const length = (code & 255) + size;
    waiting = (waiting << length) | (((code >> 8) << size) | (token >> 16));
    count += length;
    if (count < 32) continue;
    count -= 32;
    const word = (waiting >> count) as u32;
    if ((~word - 0x01010101) & word & 0x80808080) {
      for (let shift = 24; shift >= 0; shift -= 8) to = writeByte(to, word >> shift);
    } else {
      store<u32>(to, bswap(word));
      to += 4;
    }
  }
  // The last byte is filled with ones.
  waiting = (waiting << 7) | 127;
  for (count += 7; count >= 8; count -= 8) to = writeByte(to, (waiting >> (count - 8)) as u32);
  return to;
}
