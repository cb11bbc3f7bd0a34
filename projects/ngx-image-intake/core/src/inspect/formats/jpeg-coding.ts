/** C0 to CF are frame headers, but for C4, C8 and CC. F7 is that of JPEG-LS. */
export function isFrame(kind: number): boolean {
  return kind === 0xc0 || kind === 0xf7 || (kind >> 4 === 0xc && kind % 4 > 0);
}

/** Names the coding of a valid JPEG that common decoders lack, from its frame header's marker and precision. */
export function rareJpegCoding(marker: number, bits: number): string | undefined {
  if (marker === 0xf7) return 'JPEG-LS';
  if (marker % 4 === 3) return 'lossless JPEG';
  if (marker & 4) return 'hierarchical JPEG';
  if (marker & 8) return 'arithmetic-coded JPEG';
  return bits === 12 ? '12-bit JPEG' : undefined;
}
