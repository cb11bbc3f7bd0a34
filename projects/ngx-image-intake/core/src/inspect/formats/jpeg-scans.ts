import type { BlobReader } from '../../read/blob-reader';
import { Damaged, viewAt } from '../header';
import { isFrame } from './jpeg-coding';
import { END_OF_IMAGE, START_OF_SCAN, jpegSegments } from './jpeg-segments';

const HUFFMAN_TABLES = 0xc4;
const RESTART_INTERVAL = 0xdd;
const SEQUENTIAL_FRAMES = [0xc0, 0xc1];
/** Each read leaves the page free, and this many bytes take a few milliseconds to walk. */
const READ_SIZE = 1 << 17;
/** More than the longest possible unit: ten blocks of 64 values of 32 bits, with every byte stuffed. */
const LONGEST_UNIT = 8192;

/** For each 16 bits that may come next, the length of the code that they start with times 256, plus its symbol. */
type HuffmanTable = Uint16Array;

interface Frame {
  kind: number;
  width: number;
  height: number;
  channels: { id: number; across: number; down: number }[];
}

/** A scan is `count` units, each with the same list of blocks. */
interface Units {
  count: number;
  blocks: { dc: HuffmanTable; ac: HuffmanTable }[];
}

/**
 * Whether a JPEG with no end marker holds all of its picture before `end`. Every channel must have had its last
 * scan. In a sequential JPEG, which is what cameras write, the final scan's codes are counted too. ITU-T T.81.
 */
export async function hasWholeScans(reader: BlobReader, end: number): Promise<boolean> {
  const tables = new Map<number, HuffmanTable>();
  const finished = new Set<number>();
  let frame: Frame | undefined;
  let scan: { header: Uint8Array; start: number } | undefined;
  let interval = 0;
  for await (const segment of jpegSegments(reader, END_OF_IMAGE, end)) {
    const { kind, body } = segment;
    const content = async (): Promise<DataView> => viewAt(reader, body, segment.end - body);
    if (isFrame(kind)) frame ??= readFrame(kind, await content());
    if (kind === HUFFMAN_TABLES) readTables(new Uint8Array((await content()).buffer), tables);
    if (kind === RESTART_INTERVAL) interval = (await content()).getUint16(0);
    if (kind === START_OF_SCAN && frame) {
      const header = new Uint8Array((await content()).buffer);
      scan = { header, start: segment.end };
      // Some phones write nonsense here in a sequential JPEG, where it has no meaning.
      const [first, last, bits] = SEQUENTIAL_FRAMES.includes(frame.kind) ? [0, 63, 0] : header.subarray(-3);
      for (let n = 0; n < header[0] && !(bits & 15); n++) {
        for (let place = first; place <= last; place++) finished.add(64 * header[1 + 2 * n] + place);
      }
    }
  }
  if (!frame || !scan || finished.size < 64 * frame.channels.length) return false;
  if (!SEQUENTIAL_FRAMES.includes(frame.kind)) return true;

  const units = unitsOf(frame, scan.header, tables);
  // An encoder that writes no end marker may also hold back the last few bits.
  return (await countUnits(reader, scan.start, end, units, interval)) >= Math.max(1, units.count - 1);
}

function readFrame(kind: number, view: DataView): Frame {
  const channels = Array.from({ length: view.getUint8(5) }, (_, n) => {
    const sampling = view.getUint8(7 + 3 * n);
    return { id: view.getUint8(6 + 3 * n), across: sampling >> 4, down: sampling & 15 };
  });
  return { kind, height: view.getUint16(1), width: view.getUint16(3), channels };
}

function readTables(bytes: Uint8Array, tables: Map<number, HuffmanTable>): void {
  for (let at = 0; at + 17 <= bytes.length;) {
    const table = new Uint16Array(1 << 16);
    let symbol = at + 17;
    for (let length = 1, code = 0; length <= 16; length++) {
      for (let left = bytes[at + length]; left > 0; left--) {
        const next = code + (1 << (16 - length));
        table.fill(256 * length + bytes[symbol++], code, next);
        code = next;
      }
    }
    tables.set(bytes[at], table);
    at = symbol;
  }
}

function unitsOf(
  { width, height, channels }: Frame,
  header: Uint8Array,
  tables: Map<number, HuffmanTable>,
): Units {
  const widest = Math.max(...channels.map(({ across }) => across));
  const tallest = Math.max(...channels.map(({ down }) => down));
  const units: Units = { count: 0, blocks: [] };
  for (let n = 0; n < header[0]; n++) {
    const channel = channels.find(({ id }) => id === header[1 + 2 * n]);
    const choice = header[2 + 2 * n];
    const [dc, ac] = [tables.get(choice >> 4), tables.get(16 + (choice & 15))];
    if (!channel?.across || !channel.down || !dc || !ac) throw new Damaged();
    // In a scan of one channel, each block is a unit.
    const [across, down] = header[0] > 1 ? [channel.across, channel.down] : [1, 1];
    for (let left = across * down; left > 0; left--) units.blocks.push({ dc, ac });
    units.count =
      Math.ceil((width * channel.across) / (8 * widest * across)) *
      Math.ceil((height * channel.down) / (8 * tallest * down));
  }
  return units;
}

/** How many whole units lie between `start` and `end`, up to the number that there should be. */
async function countUnits(
  reader: BlobReader,
  start: number,
  end: number,
  { count, blocks }: Units,
  interval: number,
): Promise<number> {
  const bits = new ScanBits();
  let next = start;
  for (let unit = 0; unit < count; unit++) {
    if (next < end && bits.bytesLeft < LONGEST_UNIT) {
      bits.append(await reader.read(next, Math.min(READ_SIZE, end - next)));
      next += READ_SIZE;
    }
    if (interval && unit && unit % interval === 0) bits.restart();
    for (const { dc, ac } of blocks) {
      bits.skipValue(dc);
      for (let place = 1; place < 64; place++) {
        const symbol = bits.skipValue(ac);
        // The high half counts zeros. With no value after them, all but a run of 16 ends the block.
        if (!(symbol & 15) && symbol !== 0xf0) break;
        place += symbol >> 4;
      }
    }
    if (bits.failed) return unit;
  }
  return count;
}

/** The bits of a scan, without its stuffed bytes. */
class ScanBits {
  /** Whether the data has ended too early, or held something that is no code. */
  failed = false;
  #bytes = new Uint8Array(0);
  #at = 0;
  /** The lowest `#count` bits are those not yet used. */
  #held = 0;
  #count = 0;

  get bytesLeft(): number {
    return this.#bytes.length - this.#at;
  }

  append(more: Uint8Array): void {
    const bytes = new Uint8Array(this.bytesLeft + more.length);
    bytes.set(this.#bytes.subarray(this.#at));
    bytes.set(more, this.bytesLeft);
    this.#bytes = bytes;
    this.#at = 0;
  }

  /** Passes over a restart marker, and the bits that pad the byte before it. */
  restart(): void {
    while (this.#bytes[this.#at] === 0xff) this.#at++;
    if (this.#bytes[this.#at++] >> 3 !== 0xd0 >> 3) this.failed = true;
    this.#count = 0;
  }

  /** Passes over a code and the bits of its value, and gives the code's symbol. */
  skipValue(table: HuffmanTable): number {
    this.#fill();
    const spare = this.#count - 16;
    const entry = table[(spare < 0 ? this.#held << -spare : this.#held >> spare) & 0xffff];
    this.#count -= entry >> 8;
    if (!entry || this.#count < 0) this.failed = true;
    this.#fill();
    this.#count -= entry & 15;
    if (this.#count < 0) this.failed = true;
    return entry & 255;
  }

  /** Takes in bytes until 16 bits are held, or a marker or the end comes. */
  #fill(): void {
    while (this.#count < 16 && this.#at < this.#bytes.length) {
      const byte = this.#bytes[this.#at];
      if (byte === 0xff && this.#bytes[this.#at + 1] !== 0) return;
      this.#at += byte === 0xff ? 2 : 1;
      this.#held = (this.#held << 8) | byte;
      this.#count += 8;
    }
  }
}
