import type { Size } from '../crop/image-edit';
import type { Matrix } from '../crop/matrix';
import { IntakeError, type IntakeErrorCode, type IntakeErrorDetails } from '../errors/intake-error';
import type { ImageFormat } from '../inspect/image-info';

/** How a picture is stored in tiles. Its size is that of the stored picture, which the last tiles can overhang. */
export interface Tiling extends Size {
  tile: Size;
  /** From the stored picture to the upright one. */
  matrix: Matrix;
}

export interface TileRequest {
  column: number;
  row: number;
  /** So many pixels along each side become one. */
  reduction: number;
}

/**
 * A Blob asks for its whole picture as a bitmap. A codec that `readsTiles` can also `open` a file, which gives
 * its `Tiling` or null, and then gives that file's upright thumbnail or null, and its tiles, each as a `Tile`.
 * It can then `share` its compiled code, with which another copy opens the file.
 */
export type CodecRequest =
  Blob | { open: Blob; compiled?: WebAssembly.Module } | { share: true } | { thumbnail: true } | TileRequest;

/** Answers a request with another package's library. */
export type Decode = (library: unknown, request: CodecRequest) => Promise<unknown>;

/**
 * A lazily loaded module that decodes one format.
 *
 * A worker must not import a chunk of the app: an optimised build lets lazy chunks import `main.js`, and the
 * app would start a second time in the worker. So the library is imported with Angular's `file` loader,
 * which copies it as it is and gives its URL.
 */
export interface Codec {
  /** The library's URL. Where that loader is not at work, as in `ng serve`, the library itself. It may have none. */
  library?: unknown;
  /** The global that the library's file defines, and the name of its workers. */
  globalName: string;
  /** This module's URL, from which a worker gets a library that has none of its own. */
  moduleUrl: string;
  /** Refers to nothing outside itself, so that its text runs in a worker. */
  createDecode(): Decode;
  readsTiles?: boolean;
}

const KEYS: Partial<Record<IntakeErrorCode, string>> = {
  'corrupt-image': 'error.damaged',
  'truncated-image': 'error.cutOff',
  'render-failed': 'error.tooLargeHere',
};

/** Only a code and a message cross from a worker, so the code has to say which sentence a user gets. */
export function codecDetails(code: IntakeErrorCode, format: ImageFormat): IntakeErrorDetails {
  return { format, key: KEYS[code] ?? 'error.unsupported', params: { format: format.toUpperCase() } };
}

/** A failure of a codec, with the one cure that is always at hand. */
export function codecError(
  code: IntakeErrorCode,
  format: ImageFormat,
  problem: string,
  cause?: unknown,
): IntakeError {
  const message = `This ${format.toUpperCase()} file ${problem}. Export it as JPEG or PNG.`;
  return new IntakeError(code, message, { ...codecDetails(code, format), cause });
}
