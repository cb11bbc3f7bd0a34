/** What the tries of one upload share. */
export interface UploadMemory {
  idempotencyKey: string;
  /** The transport's own. There is none before the first try. */
  state?: object;
}

export function newMemory(): UploadMemory {
  return { idempotencyKey: randomKey() };
}

// `crypto.randomUUID` is missing on pages served over plain HTTP.
export function randomKey(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(16)));
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
