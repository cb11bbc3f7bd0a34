// Finds in an HEVC sequence parameter set how its Y, Cb and Cr are meant: ITU-T H.265, 7.3.2.2 and E.2.1.
// An iPhone says this nowhere else, and a browser's frame does not pass it on.

export interface VideoSignal {
  /** The matrix coefficients, as numbered by ITU-T H.273. */
  matrix: number;
  fullRange: boolean;
}

const SEQUENCE_SET = 33;
const UNSPECIFIED = 2;
const PROFILE_BITS = 88;

class Bits {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(count = 1): number {
    if (this.at + count > 8 * this.bytes.length) throw new RangeError('The parameter set is cut off.');
    let value = 0;
    for (; count--; this.at++) value = 2 * value + ((this.bytes[this.at >> 3] >> (7 - (this.at & 7))) & 1);
    return value;
  }

  /** An exponential Golomb code. */
  number(): number {
    let zeros = 0;
    while (!this.read()) zeros++;
    return 2 ** zeros - 1 + this.read(zeros);
  }

  skipNumbers(count: number): void {
    while (count--) this.number();
  }
}

/** The first sequence parameter set in an `hvcC` box, without its header and its escape bytes. */
function sequenceSet(config: DataView): Uint8Array {
  for (let arrays = config.getUint8(22), at = 23; arrays--;) {
    const [type, count] = [config.getUint8(at) & 63, config.getUint16(at + 1)];
    at += 3;
    if (type === SEQUENCE_SET && count) {
      const unit = new Uint8Array(config.buffer, config.byteOffset + at + 4, config.getUint16(at) - 2);
      return unit.filter((byte, n) => !(byte === 3 && unit[n - 1] === 0 && unit[n - 2] === 0));
    }
    for (let left = count; left--;) at += 2 + config.getUint16(at);
  }
  throw new Error('There is no sequence parameter set.');
}

function skipProfiles(bits: Bits, subLayers: number): void {
  bits.read(PROFILE_BITS + 8);
  const lengths = Array.from({ length: subLayers }, () => PROFILE_BITS * bits.read() + 8 * bits.read());
  if (subLayers) bits.read(2 * (8 - subLayers));
  lengths.forEach((length) => bits.read(length));
}

function skipScalingLists(bits: Bits): void {
  // For each size of block: how many lists there are, and how many numbers each has.
  for (const [lists, numbers] of [
    [6, 16],
    [6, 64],
    [6, 65],
    [2, 65],
  ]) {
    for (let left = lists; left--;) bits.skipNumbers(bits.read() ? numbers : 1);
  }
}

function skipReferenceSets(bits: Bits, orderBits: number): void {
  for (let n = 0, sets = bits.number(); n < sets; n++) {
    if (n && bits.read()) throw new Error('One set of references is predicted from another.');
    for (let pictures = bits.number() + bits.number(); pictures--; bits.read()) bits.number();
  }
  if (bits.read()) bits.read(bits.number() * (orderBits + 1));
}

/** Reads an `hvcC` box, and throws if it does not say. */
export function videoSignalOf(config: DataView): VideoSignal {
  const bits = new Bits(sequenceSet(config));
  const subLayers = (bits.read(8) >> 1) & 7;
  skipProfiles(bits, subLayers);
  bits.number(); // Its id.
  if (bits.number() === 3) bits.read(); // The chroma format.
  bits.skipNumbers(2); // The size.
  if (bits.read()) bits.skipNumbers(4); // The conformance window.
  bits.skipNumbers(2); // The bit depths.
  const orderBits = bits.number() + 4;
  bits.skipNumbers(3 * (bits.read() ? subLayers + 1 : 1)); // The buffers.
  bits.skipNumbers(6); // The sizes of blocks.
  if (bits.read() && bits.read()) skipScalingLists(bits);
  bits.read(2); // Two tools.
  if (bits.read()) {
    // Uncompressed blocks.
    bits.read(8);
    bits.skipNumbers(2);
    bits.read();
  }
  skipReferenceSets(bits, orderBits);
  bits.read(2); // Two more tools.

  const hasUsability = bits.read();
  if (hasUsability && bits.read() && bits.read(8) === 255) bits.read(32); // The shape of a pixel.
  if (hasUsability && bits.read()) bits.read(); // Overscan.
  if (!hasUsability || !bits.read()) throw new Error('The video signal is not stated.');
  const fullRange = !!(bits.read(4) & 1);
  return { fullRange, matrix: bits.read() ? bits.read(24) & 255 : UNSPECIFIED };
}
