export interface ViewerPicture {
  /** Tells a picture from the others while the list changes. */
  id: unknown;
  name: string;
  caption?: string;
  /** A string is shown as an `<img>` would show it, with no need of CORS. */
  load(signal: AbortSignal): Promise<Blob | string>;
}

export interface ViewerRequest {
  /** It may read signals, and the view follows them. With no picture left, the view closes. */
  pictures: () => readonly ViewerPicture[];
  /** The picture to start with. */
  index: number;
}
