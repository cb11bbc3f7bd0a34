/** Safety limits. Past one, the library refuses before it decodes anything. */
export interface IntakeLimits {
  /** The largest file, in bytes. Default: 200 MB (200 × 1024²). */
  maxBytes?: number;
  /** The largest picture, in pixels. Default: 256 million. */
  maxPixels?: number;
  /** The most files in one pick or drop. Default: 10,000. */
  maxFiles?: number;
  /** The most folder levels in one drop. Default: 32. */
  maxDepth?: number;
}

/** Fills in the default of each limit that is not set. */
export function resolveLimits(limits?: IntakeLimits): Required<IntakeLimits> {
  return {
    maxBytes: limits?.maxBytes ?? 209_715_200,
    maxPixels: limits?.maxPixels ?? 256e6,
    maxFiles: limits?.maxFiles ?? 10_000,
    maxDepth: limits?.maxDepth ?? 32,
  };
}
