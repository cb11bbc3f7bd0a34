import { IntakeError } from '../errors/intake-error';

/** Encodes a canvas. A browser that cannot write `type` gives PNG, and the Blob's type says so. */
export async function canvasToBlob(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  type?: string,
  quality?: number,
): Promise<Blob> {
  let cause: unknown;
  try {
    // Firefox's OffscreenCanvas has a `toBlob` too, which never calls back.
    const blob = await ('convertToBlob' in canvas
      ? canvas.convertToBlob({ type, quality })
      : new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality)));
    if (blob) return blob;
  } catch (error) {
    cause = error;
  }
  throw (cause as Error | undefined)?.name === 'SecurityError'
    ? new IntakeError('cors-blocked', 'This picture came from another site without CORS.', {
        cause,
        key: 'error.notShared',
      })
    : new IntakeError('render-failed', 'This canvas is empty, or too large to encode.', {
        cause,
        key: 'error.notPrepared',
      });
}
