import type { OpenImage } from 'ngx-image-intake/core';

/** A URL at which an `<img>` plays a picture, until the signal aborts. None for a still, or under reduced motion. */
export function animationUrl({ blob, info }: OpenImage, signal: AbortSignal): string | undefined {
  const mayMove = globalThis.matchMedia?.('(prefers-reduced-motion)').matches === false;
  if (!info.animated || !mayMove || signal.aborted) return undefined;
  const url = URL.createObjectURL(blob.slice(0, blob.size, info.type));
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}
