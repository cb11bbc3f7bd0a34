/** A browser gives no sign that a download has begun, and Safari first asks the user. */
const URL_LIFETIME_MS = 60_000;

/** Saves a Blob as a download, by default under a File's own name. Needs a document. */
export function saveBlob(blob: Blob, name: string = (blob as File).name || 'download'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}
