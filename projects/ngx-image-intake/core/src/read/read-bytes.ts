import { IntakeError } from '../errors/intake-error';

/** Reads a whole Blob. An abort rejects at once, with the signal's reason. */
export function readBytes(blob: Blob, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    const reading = readBuffer(blob);
    signal?.addEventListener('abort', abort);
    reading
      .then(
        (buffer) => resolve(new Uint8Array(buffer)),
        (cause: unknown) =>
          reject(
            new IntakeError(
              'file-unreadable',
              'The file could not be read. It may have changed or vanished after it was picked: pick it again.',
              { cause, key: 'error.unreadable' },
            ),
          ),
      )
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

function readBuffer(blob: Blob): Promise<ArrayBuffer> {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  // jsdom's Blobs may lack that method. So do the files of cordova-plugin-file, which its own FileReader reads.
  return new Promise((resolve, reject) => {
    // eslint-disable-next-line no-restricted-syntax -- the page's reader is the one that knows the page's files
    const made: FileReader & { __zone_symbol__originalInstance?: FileReader } = new FileReader();
    // Where zone.js has wrapped that plugin's reader, the wrapper's handlers are never called.
    const reader = made.__zone_symbol__originalInstance ?? made;
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
