import { IntakeError, type IntakeErrorCode } from '../errors/intake-error';
import type { ImageFormat } from '../inspect/image-info';

/** Decodes a file with another package's library. */
export type Decode = (library: unknown, blob: Blob) => Promise<ImageBitmap>;

/**
 * A lazily loaded module that decodes one format.
 *
 * A worker must not import a chunk of the app: an optimised build lets lazy chunks import `main.js`, and the
 * app would start a second time in the worker. So the library is imported with Angular's `file` loader,
 * which copies it as it is and gives its URL.
 */
export interface Codec {
  /** The library's URL. Where that loader is not at work, as in `ng serve`, the library itself. */
  library: unknown;
  /** The global that the library's file defines. */
  globalName: string;
  /** This module's URL, from which a worker gets a library that has none of its own. */
  moduleUrl: string;
  /** Refers to nothing outside itself, so that its text runs in a worker. */
  createDecode(): Decode;
}

/** A failure of a codec, with the one cure that is always at hand. */
export function codecError(
  code: IntakeErrorCode,
  format: ImageFormat,
  problem: string,
  cause?: unknown,
): IntakeError {
  const message = `This ${format.toUpperCase()} file ${problem}. Export it as JPEG or PNG.`;
  return new IntakeError(code, message, { format, cause });
}
