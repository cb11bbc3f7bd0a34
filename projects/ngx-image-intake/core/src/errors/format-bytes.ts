/** A size in bytes (power 0), kilobytes, megabytes or gigabytes. */
export interface ScaledBytes {
  value: number;
  power: number;
}

function scale(bytes: number, base: number): ScaledBytes {
  const power = [1, 2, 3].filter((power) => bytes >= base ** power).length;
  return { value: bytes / base ** power, power };
}

/** Apps write a limit as `200e6` or as `200 * 1024 ** 2`, and mean "200 MB" by both. The rounder reading wins. */
function baseOf(limit: number): number {
  const digits = (base: number): number => String(scale(limit, base).value).replace(/0+$/, '').length;
  return limit % 1024 === 0 && digits(1024) < digits(1000) ? 1024 : 1000;
}

function round(bytes: number, base: number): ScaledBytes {
  const { value, power } = scale(bytes, base);
  return { value: Number(value.toFixed(value < 100 ? 1 : 0)), power };
}

/** A size and the limit that it is set against, in units that can be compared. */
export function scaleBytes(bytes: number, limit: number): [size: ScaledBytes, limit: ScaledBytes] {
  const base = baseOf(limit);
  const [size, bound] = [round(bytes, base), round(limit, base)];
  // "2 MB. It must be at most 2 MB" would puzzle.
  const lookAlike = bytes !== limit && size.value === bound.value && size.power === bound.power;
  return lookAlike ? [scale(bytes, Infinity), scale(limit, Infinity)] : [size, bound];
}

/** A size and its limit in English: "512 bytes", "1.5 MB". */
export function formatSizes(bytes: number, limit: number): string[] {
  return scaleBytes(bytes, limit).map(({ value, power }) => `${value} ${['bytes', 'kB', 'MB', 'GB'][power]}`);
}

export function formatBytes(bytes: number): string {
  return formatSizes(bytes, bytes)[0];
}
