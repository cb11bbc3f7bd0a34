import { joinBytes } from './bytes';

type Bytes = Uint8Array<ArrayBuffer>;

/** Stops at `limit` bytes, however much the data would give. Rejects on bad data. */
export function inflate(deflated: Bytes, limit: number): Promise<Bytes> {
  return runThrough(new DecompressionStream('deflate'), deflated, limit);
}

export function deflate(bytes: Bytes): Promise<Bytes> {
  return runThrough(new CompressionStream('deflate'), bytes, Infinity);
}

async function runThrough(
  { readable, writable }: CompressionStream,
  input: Bytes,
  limit: number,
): Promise<Bytes> {
  const writer = writable.getWriter();
  // Bad data fails the reader too, and is reported there.
  Promise.all([writer.write(input), writer.close()]).catch(() => undefined);
  const reader = readable.getReader();
  const pieces: Uint8Array[] = [];
  for (let length = 0; length < limit;) {
    const { value } = await reader.read();
    if (!value) break;
    pieces.push(value.subarray(0, limit - length));
    length += value.length;
  }
  reader.cancel().catch(() => undefined);
  return joinBytes(pieces);
}
