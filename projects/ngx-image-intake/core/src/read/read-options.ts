import type { IntakeLimits } from '../errors/limits';

/** The forms in which a Blob can be read, and the type that each gives. */
export interface ReadResults {
  arrayBuffer: ArrayBuffer;
  base64: string;
  binaryString: string;
  dataURL: string;
  json: unknown;
  text: string;
}

export type ReadForm = keyof ReadResults;
/** JSON cannot be read in parts. */
export type ChunkForm = Exclude<ReadForm, 'json'>;

/** How many bytes have been read, of how many. */
export interface ReadProgress {
  loaded: number;
  total: number;
}

export interface ReadOptions {
  /** The first byte to read. As in `Blob.slice`, a negative one counts from the end. */
  start?: number;
  /** The byte before which to stop. */
  end?: number;
  /** The encoding of text that has no byte-order mark. Default: the Blob's `charset`, or else UTF-8. */
  encoding?: string;
  /** `maxBytes` bounds what is read. */
  limits?: IntakeLimits;
  onProgress?: (progress: ReadProgress) => void;
  signal?: AbortSignal;
}

/** A chunked read holds one chunk at a time, so it needs no size limit. */
export interface ChunkOptions extends Omit<ReadOptions, 'limits'> {
  /** Bytes in a chunk. For base64 and data URLs it is rounded down to a multiple of 3. Default: 1 MB. */
  chunkSize?: number;
}
