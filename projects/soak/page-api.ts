/** How many files the page sends at once. */
export const CONCURRENCY = 6;

export interface PickedFile {
  name: string;
  base64: string;
}

export interface FormProgress {
  /** How often the page had to press Retry. */
  retries: number;
  /** The form's value at the first moment that it was valid and not empty. A file shows as null. */
  submitted?: (string | null)[];
}

/** What the page offers as `window.soak`. */
export interface SoakPage {
  pick(kind: string, files: PickedFile[]): Promise<void>;
  /** Resolves once the server has this many pictures, or the form is valid. Failed uploads are retried. */
  reach(stored: number): Promise<FormProgress>;
  /** Takes the field off the page or puts it back, as a wizard does. */
  show(shown: boolean): void;
  /** Resets the form, as after a submit. */
  reset(): Promise<void>;
  /** How many keys IndexedDB and localStorage hold. */
  storageKeys(): Promise<number>;
  /** Each picture's status, to explain a form that does not finish. */
  describe(): string;
}

declare global {
  var soak: SoakPage;
}

/** The size of the form's output, in pixels. */
export const LONGEST_SIDE = 1400;
