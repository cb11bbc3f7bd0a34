import { makeBlob } from '../files/files';

/** Builds a new file from ranges of an old one and a few new bytes. The ranges are not read. */
export class Splice {
  readonly #blob: Blob;
  readonly #pieces: (Uint8Array<ArrayBuffer> | [start: number, end: number])[] = [];

  constructor(blob: Blob) {
    this.#blob = blob;
  }

  keep(start: number, end: number): void {
    const last = this.#pieces.at(-1);
    // Ranges that touch are joined: a PNG can have thousands of chunks, and each slice has a cost.
    if (Array.isArray(last) && last[1] === start) last[1] = end;
    else this.#pieces.push([start, end]);
  }

  add(bytes: ArrayLike<number>): void {
    this.#pieces.push(new Uint8Array(bytes));
  }

  toBlob(type?: string): Blob {
    const parts = this.#pieces.map((piece) => (Array.isArray(piece) ? this.#blob.slice(...piece) : piece));
    return makeBlob(parts, { type });
  }
}
