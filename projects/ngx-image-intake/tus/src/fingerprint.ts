import { ɵtoHex as toHex, ɵunreadable as unreadable, type UploadContext } from 'ngx-image-intake/upload';

// Records in people's browsers are filed under this hash. A change to how it is made orphans them all.
const BLOCK = 4_194_304;

/**
 * Names an upload by every byte of its file, its endpoint and its metadata. Name, size and date are not
 * enough: two crops of one picture can share all three. A file is hashed block by block, to bound memory.
 */
export async function fingerprint(
  file: Blob,
  endpoint: string,
  metadata: Record<string, string>,
  context: Pick<UploadContext, 'signal' | 'progress'>,
): Promise<string> {
  const blocks: string[] = [];
  for (let start = 0; start < file.size; start += BLOCK) {
    context.signal.throwIfAborted();
    const bytes = await file
      .slice(start, start + BLOCK)
      .arrayBuffer()
      .catch((cause: unknown) => Promise.reject(unreadable(cause)));
    blocks.push(await sha256(bytes));
    context.progress();
  }
  const entries = Object.entries(metadata).sort(([a], [b]) => (a < b ? -1 : 1));
  return sha256(new TextEncoder().encode(JSON.stringify([endpoint, entries, blocks])));
}

async function sha256(bytes: BufferSource): Promise<string> {
  return toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}
