/** A picked file together with its content. With a data URL or text, it is plain JSON. */
export interface ReadFile<T extends string | ArrayBuffer = string> {
  name: string;
  type: string;
  /** The file's size in bytes. */
  size: number;
  content: T;
}
