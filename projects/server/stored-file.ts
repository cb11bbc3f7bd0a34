/** A file as the server lists it, and as it answers an upload by any transport but tus. */
export interface StoredFile {
  id: string;
  name: string;
  type: string;
  size: number;
  url: string;
}

/** One time that a whole file came in. A file is stored twice if two ids have its hash. */
export interface Arrival {
  id: string;
  name: string;
  size: number;
  sha256: string;
  /** Whether the id had its file already, so that these bytes were dropped. */
  repeat: boolean;
}
