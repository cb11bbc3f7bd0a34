const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const TABLE_SIZE = 4096;

/**
 * Decodes `size` bytes of LZW. Data that ends early gives fewer, unless it lacks less than `slack`.
 *
 * TIFF 6.0 packs codes from the highest bit, and widens them one code early. Older writers did neither.
 * The first code, which is always "clear", tells the two apart.
 */
export function decodeLzw(data: Uint8Array, size: number, slack: number): Uint8Array<ArrayBuffer> {
  const isOld = data[0] === 0 && (data[1] & 1) === 1;
  const out = new Uint8Array(size);
  // Every entry of the table is a run that the output already holds.
  const starts = new Uint32Array(TABLE_SIZE);
  const lengths = new Uint16Array(TABLE_SIZE);
  let free = FIRST_FREE;
  let width = 9;
  let written = 0;
  let lastLength = 0;

  for (let bit = 0; written < size && bit + width <= 8 * data.length;) {
    const at = Math.floor(bit / 8);
    const window = isOld
      ? (data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)
      : ((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) >> (24 - width - (bit & 7));
    const code = window & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [free, width, lastLength] = [FIRST_FREE, 9, 0];
      continue;
    }

    // The new entry is the last run, and the first byte of this one.
    if (lastLength && free < TABLE_SIZE) {
      starts[free] = written - lastLength;
      lengths[free++] = lastLength + 1;
    }
    if (code >= free) throw new Error('The LZW data has a code that is not in its table.');
    if (code < CLEAR) {
      lastLength = 1;
      out[written++] = code;
    } else {
      lastLength = lengths[code];
      // Byte by byte, since a run may end in its own first byte.
      for (let from = starts[code], left = lastLength; left > 0; left--) out[written++] = out[from++];
    }
    if (width < 12 && free + (isOld ? 0 : 1) >= 1 << width) width++;
  }
  return size - written < slack ? out : out.subarray(0, written);
}
