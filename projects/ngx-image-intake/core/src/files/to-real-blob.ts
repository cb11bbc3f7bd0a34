import { readBytes } from '../read/read-bytes';
import { isBlob, isFile, isRealBlob, makeBlob, makeFile, standInError } from './files';

/** A real Blob as it is, and a stand-in, such as a file of cordova-plugin-file, as a real one with its bytes. */
export async function toRealBlob<T extends Blob>(blob: T, signal?: AbortSignal): Promise<T> {
  if (!isBlob(blob) || isRealBlob(blob)) return blob;
  // What `new File([bytes], name)` gives under that plugin has no size, and nothing to read.
  if (!blob.size) throw standInError();
  const bytes = await readBytes(blob, signal).catch((cause: unknown) => {
    signal?.throwIfAborted();
    throw standInError(cause);
  });
  if (!bytes.length) throw standInError();
  const type = blob.type ?? '';
  const real = isFile(blob)
    ? makeFile([bytes], blob.name, { type, lastModified: Number(blob.lastModified) || undefined })
    : makeBlob([bytes], { type });
  return real as T;
}
