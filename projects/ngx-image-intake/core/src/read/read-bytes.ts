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
              { cause },
            ),
          ),
      )
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

function readBuffer(blob: Blob): Promise<ArrayBuffer> {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  // jsdom, where apps run their unit tests, may have no Blob.arrayBuffer().
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
