import { joinBytes } from '../metadata/bytes';
import { makePngChunk } from '../metadata/png-chunk';

/** A browser compresses on the page, and this many bytes take it about two milliseconds at worst. */
const BATCH_SIZE = 1 << 15;
const CHUNK_SIZE = 1 << 16;

/** Writes a row, as a PNG stores it, to `stored`. */
export type StoreRow = (stored: Uint8Array, row: Uint8Array, above: Uint8Array, step: number) => void;

export type Deflater = ReadableWritablePair<Uint8Array, Uint8Array<ArrayBuffer>>;

/** Filters and compresses rows into a PNG's IDAT chunks. */
export class RowCompressor {
  /** The compressed bytes so far. */
  size = 0;
  /** Settles after `finish`. */
  readonly chunks: Promise<Uint8Array<ArrayBuffer>[]>;
  readonly store: StoreRow;
  readonly #step: number;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array<ArrayBuffer>>;
  #batch: Uint8Array<ArrayBuffer>;
  #filled = 0;

  constructor(store: StoreRow, rowLength: number, bytesPerPixel: number, { readable, writable }: Deflater) {
    this.store = store;
    this.#step = bytesPerPixel;
    this.#batch = new Uint8Array((rowLength + 1) * Math.ceil(BATCH_SIZE / (rowLength + 1)));
    this.#writer = writable.getWriter();
    this.chunks = this.#collect(readable.getReader());
    // It rejects after `cancel`, when nobody waits for it.
    this.chunks.catch(() => undefined);
  }

  async add(row: Uint8Array, above: Uint8Array): Promise<void> {
    const end = this.#filled + row.length + 1;
    this.store(this.#batch.subarray(this.#filled, end), row, above, this.#step);
    this.#filled = end % this.#batch.length;
    if (this.#filled) return;
    await this.#writer.write(this.#batch);
    this.#batch = new Uint8Array(end);
  }

  async finish(): Promise<void> {
    if (this.#filled) await this.#writer.write(this.#batch.subarray(0, this.#filled));
    await this.#writer.close();
    await this.chunks;
  }

  /** Frees the stream. It does no harm after `finish`. */
  cancel(): void {
    this.#writer.abort().catch(() => undefined);
  }

  async #collect(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array<ArrayBuffer>[]> {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const pieces: Uint8Array[] = [];
    for (let inChunks = 0; ;) {
      const { value } = await reader.read();
      if (value) pieces.push(value);
      this.size += value?.length ?? 0;
      if (this.size - inChunks >= (value ? CHUNK_SIZE : 1)) {
        chunks.push(makePngChunk('IDAT', joinBytes(pieces.splice(0))));
        inChunks = this.size;
      }
      if (!value) return chunks;
    }
  }
}
