/** A file as the server lists it, and as it answers an upload by any transport but tus. */
export interface StoredFile {
  id: string;
  name: string;
  type: string;
  size: number;
  url: string;
}
