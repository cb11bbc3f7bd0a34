export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob;
}

export function isFile(value: unknown): value is File {
  return typeof File !== 'undefined' && value instanceof File;
}

export function makeBlob(parts: BlobPart[], options?: BlobPropertyBag): Blob {
  return new Blob(parts, options);
}

export function makeFile(parts: BlobPart[], name: string, options?: FilePropertyBag): File {
  return new File(parts, name, options);
}

/** A file as it is, and any other Blob as a file of that name. */
export function asFile(blob: Blob, name: string): File {
  return isFile(blob) ? blob : makeFile([blob], name, { type: blob.type });
}
