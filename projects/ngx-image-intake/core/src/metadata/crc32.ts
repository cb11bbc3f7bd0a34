let known: Int32Array | undefined;

/** The checksum of a PNG chunk, given its kind and content. */
export function crc32(bytes: Uint8Array): number {
  const table = (known ??= new Int32Array(256).map((_, value) => {
    for (let bit = 8; bit--;) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  }));
  let crc = -1;
  for (const byte of bytes) crc = table[(crc ^ byte) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
