import { IntakeError } from '../errors/intake-error';
import { resolveRange } from './byte-range';
import { readBlob } from './read-blob';
import type { ReadForm, ReadOptions, ReadProgress, ReadResults } from './read-options';

/** Progress over all files. A file that failed counts as read. */
export interface ReadBlobsProgress extends ReadProgress {
  /** The file that has just advanced: its place in the list, and its own progress. */
  file: ReadProgress & { index: number };
}

export interface ReadBlobsOptions extends Omit<ReadOptions, 'onProgress'> {
  /** How many files are read at a time. Default: 1. */
  concurrency?: number;
  /** Puts a file's error in its outcome and goes on. By default the first error ends all reads. */
  continueOnError?: boolean;
  onProgress?: (progress: ReadBlobsProgress) => void;
}

/** One file, with either its content or its error. */
export type ReadOutcome<T, B extends Blob = File> =
  { file: B; content: T; error?: undefined } | { file: B; content?: undefined; error: IntakeError };

/** Reads many files. The outcomes have the order of the list, and the options apply to each file. */
export async function readBlobs<F extends ReadForm, B extends Blob>(
  blobs: ArrayLike<B> | Iterable<B>,
  form: F,
  options: ReadBlobsOptions = {},
): Promise<ReadOutcome<ReadResults[F], B>[]> {
  const { concurrency = 1, continueOnError, onProgress } = options;
  if (!(concurrency >= 1))
    throw new IntakeError('invalid-options', 'concurrency must be 1 or more.', { key: 'error.setup' });
  options.signal?.throwIfAborted();

  const files = Array.from(blobs);
  const sizes = files.map((file) => resolveRange(file, options)).map(({ start, end }) => end - start);
  const overall = { loaded: 0, total: sizes.reduce((sum, size) => sum + size, 0) };
  const outcomes: ReadOutcome<ReadResults[F], B>[] = [];
  const controller = new AbortController();
  const { signal } = controller;

  const readOne = async (file: B, index: number): Promise<void> => {
    const total = sizes[index];
    let counted = 0;
    const advance = ({ loaded }: ReadProgress): void => {
      overall.loaded += loaded - counted;
      counted = loaded;
      if (!signal.aborted) onProgress?.({ ...overall, file: { index, loaded, total } });
    };
    try {
      outcomes[index] = {
        file,
        content: await readBlob(file, form, { ...options, signal, onProgress: advance }),
      };
    } catch (error) {
      if (!continueOnError || signal.aborted || !(error instanceof IntakeError)) throw error;
      outcomes[index] = { file, error };
      advance({ loaded: total, total });
    }
  };

  // The lanes share one iterator, so each file goes to the first that is free.
  const queue = files.entries();
  const lane = async (): Promise<void> => {
    for (const [index, file] of queue) await readOne(file, index);
  };
  const abort = (): void => controller.abort(options.signal?.reason);
  options.signal?.addEventListener('abort', abort);
  try {
    await Promise.all(Array.from({ length: Math.min(concurrency, files.length) }, lane));
    return outcomes;
  } finally {
    options.signal?.removeEventListener('abort', abort);
    controller.abort();
  }
}
