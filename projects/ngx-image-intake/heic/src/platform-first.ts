import type { IntakeError, ɵDecodePart as DecodePart } from 'ngx-image-intake/core';

const PATIENCE_MS = 4000;

function hasHevc(): Promise<boolean> | true {
  // WebKitGTK 2.50 blocks the page for over 100 ms to answer, so there the worker finds out by trying.
  if (navigator.vendor?.startsWith('Apple')) return true;
  return new Promise<boolean>((resolve, reject) => {
    const timer = setTimeout(reject, PATIENCE_MS);
    VideoDecoder.isConfigSupported({ codec: 'hvc1.1.6.L90.B0' })
      .then(({ supported }) => resolve(!!supported), reject)
      .finally(() => clearTimeout(timer));
  }).catch(() => false);
}

/** Gives a file to the platform's decoder if there is one, and to the fallback if that fails in any way. */
export function platformFirst(platform: DecodePart, fallback: DecodePart): DecodePart {
  let isUsable: Promise<boolean> | boolean | undefined;
  return async (blob, info, wanted, signal) => {
    let { onThumbnail } = wanted;
    if (!info.alpha && typeof VideoDecoder !== 'undefined' && (await (isUsable ??= hasHevc()))) {
      const once: typeof onThumbnail = (thumbnail) => {
        onThumbnail = undefined;
        wanted.onThumbnail?.(thumbnail);
      };
      try {
        return await platform(blob, info, { ...wanted, onThumbnail: onThumbnail && once }, signal);
      } catch (error) {
        signal.throwIfAborted();
        // It hung or crashed, which would cost every further file the same wait.
        if ((error as IntakeError).code === 'render-failed') isUsable = false;
      }
    }
    return fallback(blob, info, { ...wanted, onThumbnail }, signal);
  };
}
