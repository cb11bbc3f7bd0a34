const WIDTH = 4096;

/** Unasked, browsers give 640 × 480. This gets the camera's own mode that is nearest to 12 megapixels. */
export const FULL_SIZE = { width: { ideal: WIDTH }, height: { ideal: 3072 }, resizeMode: 'none' };

/**
 * Safari fits the width and the height to a camera one by one. A Mac's has upright modes too, so that gives
 * 1920 × 1920, which no mode holds, and the camera stays at its default size. A width alone always finds a mode.
 * This can go once WebKit's `bestSupportedSizeFrameRateAndZoom` falls back to the nearest mode.
 */
export async function reachFullSize(track: MediaStreamTrack): Promise<void> {
  const widest = Math.min(track.getCapabilities?.().width?.max ?? 0, WIDTH);
  const { width = 0, height = 0 } = track.getSettings();
  // A mode that is a little narrower than the widest was chosen for its height.
  if (Math.max(width, height) >= widest * 0.75) return;
  // A small picture is better than none.
  await track.applyConstraints({ width: { ideal: widest } }).catch(() => undefined);
}
