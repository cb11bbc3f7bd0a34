/** A size as people write it: "512 bytes", "1.5 MB". Units are powers of 1024. */
export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const value = bytes / 1024 ** power;
  return `${Number(value.toFixed(value < 100 ? 1 : 0))} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
}
