import { IntakeError } from '../errors/intake-error';
import { readBytes } from './read-bytes';

export interface BlobReaderOptions {
  /** How many bytes are fetched from the Blob at a time. Default: 65,536. */
  blockSize?: number;
  /** How many blocks are kept. The one unused for longest goes first. Default: 64. */
  maxBlocks?: number;
  /** Once it aborts, every read rejects with its reason. */
  signal?: AbortSignal;
}

/** Serves many small reads of one Blob from a bounded cache of blocks. */
export class BlobReader {
  /** The Blob's size in bytes. */
  readonly size: number;
  readonly #blob: Blob;
  readonly #blockSize: number;
  readonly #maxBlocks: number;
  readonly #signal?: AbortSignal;
  /** In order of last use. Promises, so that reads which overlap in time share one fetch. */
  readonly #blocks = new Map<number, Promise<Uint8Array>>();

  constructor(blob: Blob, { blockSize = 65_536, maxBlocks = 64, signal }: BlobReaderOptions = {}) {
    checkWhole(1, { blockSize, maxBlocks });
    this.size = blob.size;
    this.#blob = blob;
    this.#blockSize = blockSize;
    this.#maxBlocks = maxBlocks;
    this.#signal = signal;
  }

  /** Gives a copy of `length` bytes from `offset` on, or fewer where the Blob ends first. */
  async read(offset: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    this.#signal?.throwIfAborted();
    checkWhole(0, { offset, length });
    const end = Math.min(offset + length, this.size);
    const blockSize = this.#blockSize;
    // A long read gains nothing from the cache, and would push out what short ones need.
    if (end - offset > blockSize) return readBytes(this.#blob.slice(offset, end), this.#signal);

    const bytes = new Uint8Array(Math.max(0, end - offset));
    for (let at = offset; at < end;) {
      const start = at - (at % blockSize);
      bytes.set((await this.#block(start)).subarray(at - start, end - start), at - offset);
      at = start + blockSize;
    }
    return bytes;
  }

  #block(start: number): Promise<Uint8Array> {
    const blocks = this.#blocks;
    let block = blocks.get(start);
    if (!block) {
      block = readBytes(this.#blob.slice(start, start + this.#blockSize), this.#signal);
      block.catch(() => blocks.delete(start));
    }
    blocks.delete(start);
    blocks.set(start, block);
    if (blocks.size > this.#maxBlocks) blocks.delete(blocks.keys().next().value as number);
    return block;
  }
}

function checkWhole(least: number, values: Record<string, number>): void {
  for (const name in values) {
    if (!Number.isInteger(values[name]) || values[name] < least) {
      throw new IntakeError('invalid-options', `${name} must be a whole number, ${least} or more.`, {
        key: 'error.setup',
      });
    }
  }
}
