import { IntakeError } from '../errors/intake-error';
import { nativeFile } from './native-file';

/** Whether a value is a Blob: of this page or another, or a stand-in that a polyfill or a plugin made. */
export function isBlob(value: unknown): value is Blob {
  const { size, slice } = (value ?? {}) as Partial<Blob>;
  return typeof size === 'number' && typeof slice === 'function';
}

/** Whether a value is a Blob with a name. */
export function isFile(value: unknown): value is File {
  return isBlob(value) && typeof (value as Partial<File>).name === 'string';
}

/** Whether the platform takes a value as a Blob. It would send a stand-in as the text "[object Object]". */
export function isRealBlob(value: unknown): boolean {
  try {
    // The platform's getter throws for anything but its own Blobs, of whichever page.
    return typeof Reflect.get(nativeBlob().prototype, 'size', value) === 'number';
  } catch {
    return false;
  }
}

export function makeBlob(parts: BlobPart[], options?: BlobPropertyBag): Blob {
  return new (nativeBlob())(realParts(parts), options);
}

export function makeFile(parts: BlobPart[], name: string, options?: FilePropertyBag): File {
  return new (nativeFile())(realParts(parts), name, options);
}

/** A file as it is, and any other Blob as a file of that name. A stand-in needs `toRealBlob` first. */
export function asFile(blob: Blob, name: string): File {
  return isFile(blob) && isRealBlob(blob) ? blob : makeFile([blob], name, { type: blob.type });
}

export function standInError(cause?: unknown): IntakeError {
  const message =
    'This is not a real File, and its bytes could not be read. A plugin or polyfill may have replaced window.File.';
  return new IntakeError('file-unreadable', message, { cause, key: 'error.unreadable' });
}

function nativeBlob(): typeof Blob {
  return Object.getPrototypeOf(nativeFile()) as typeof Blob;
}

function realParts(parts: BlobPart[]): BlobPart[] {
  if (parts.some((part) => isBlob(part) && !isRealBlob(part))) throw standInError();
  return parts;
}
