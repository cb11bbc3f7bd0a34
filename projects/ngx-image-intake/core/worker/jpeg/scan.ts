import { joinBytes } from '../../src/metadata/bytes';
import { readHeader, type JpegHeader } from './header';
import type { Arena } from './kernels';

/** The first chunk is small, so that decoding starts soon. Each of the next is twice the last, up to this. */
const [FIRST_CHUNK, CHUNK] = [1 << 18, 1 << 20];
/** How much of a chunk is unstuffed at once. */
const PIECE = 1 << 16;
/** How far the window is filled beyond what one go can take. */
const SLACK = 1 << 17;
/** A header that runs on past this is left to the browser. */
const LONGEST_HEADER = 8 * CHUNK;

/** Gives a file's next bytes, and none at its end. */
export type NextChunk = () => Promise<Uint8Array>;

/**
 * Reads a chunk ahead, so that the disk works beside the decoder. Used chunks are left to the garbage collector:
 * Chromium keeps the bytes of one that is detached with `transfer`, and no longer counts them.
 */
function chunksOf(blob: Blob): NextChunk {
  let [at, size] = [0, FIRST_CHUNK];
  const read = (): Promise<ArrayBuffer> => {
    const chunk = blob.slice(at, (at += size)).arrayBuffer();
    size = Math.min(2 * size, CHUNK);
    // Nobody asks for the chunk after the last that a crop needs.
    chunk.catch(() => null);
    return chunk;
  };
  let ahead = read();
  return async () => {
    const chunk = ahead;
    ahead = read();
    return new Uint8Array(await chunk);
  };
}

export interface JpegFile {
  header: JpegHeader;
  /** The start of the scan, which was read with the header. */
  start: Uint8Array;
  next: NextChunk;
}

/** Gives null for a JPEG that is not of the kind that `readHeader` takes. */
export async function openJpeg(blob: Blob): Promise<JpegFile | null> {
  const next = chunksOf(blob);
  for (let bytes = await next(); ; bytes = joinBytes([bytes, await next()])) {
    const header = readHeader(bytes);
    if (header !== 'more') return header && { header, start: bytes.subarray(header.scanStart), next };
    if (bytes.length >= Math.min(blob.size, LONGEST_HEADER)) return null;
  }
}

/** A window on a scan's bits, which slides along the file. The bits lie backwards in the kernels' memory. */
export class Scan {
  /** The address, in bits, of the next bit to decode. */
  position: number;
  /** The address of the last byte that was read from the file. */
  private last: number;
  private unread: Uint8Array;
  private readonly next: NextChunk;
  private readonly top: number;
  private readonly piece: number;
  private readonly marker: number;
  private ended = false;

  /** `reach` is the most bytes that the decoder can take in one go. */
  constructor(
    private readonly arena: Arena,
    { start, next }: JpegFile,
    private readonly reach: number,
  ) {
    const size = reach + SLACK + 2 * PIECE;
    this.last = this.top = arena.reserve(size) + size;
    this.position = 8 * this.top - 1;
    this.piece = arena.reserve(PIECE);
    this.marker = arena.store(new Uint32Array(1));
    this.unread = start;
    this.next = next;
  }

  /** Whether `fill` must come before the next go. */
  get isLow(): boolean {
    return !this.ended && (this.position >>> 3) - this.last < this.reach;
  }

  /** Whether the decoder has failed, or has taken bits that the file does not have. */
  get isOverrun(): boolean {
    return this.position + 1 < 8 * this.last;
  }

  async fill(): Promise<void> {
    const { arena, top, piece, marker } = this;
    const used = top - 1 - (this.position >>> 3);
    new Uint8Array(arena.buffer).copyWithin(this.last + used, this.last, top - used);
    this.last += used;
    this.position += 8 * used;
    while (!this.ended && top - this.last < this.reach + SLACK) {
      if (!this.unread.length) this.unread = await this.next();
      const bytes = this.unread.subarray(0, PIECE);
      this.unread = this.unread.subarray(PIECE);
      new Uint8Array(arena.buffer, piece).set(bytes);
      this.last = arena.kernels.unstuff(piece, piece + bytes.length, this.last, marker);
      this.ended = !bytes.length || new Uint32Array(arena.buffer, marker)[0] % 0xff !== 0;
    }
  }
}
