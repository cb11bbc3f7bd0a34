import { IntakeError } from '../errors/intake-error';
import { blobToDataURL } from './blob-to-data-url';
import { canvasToBlob } from './canvas-to-blob';
import { fetchPastCache } from './fetch-past-cache';

/** Loads a picture as an `<img>` would, and encodes it anew: as PNG by default. Needs a document. */
export async function imgSrcToBlob(
  src: string,
  type?: string,
  crossOrigin?: string,
  quality?: number,
): Promise<Blob> {
  const image = await loadImage(src, crossOrigin).catch((error: unknown) => {
    if (!crossOrigin) throw error;
    return loadPastCache(src, crossOrigin).catch(() => Promise.reject(error));
  });
  const canvas = document.createElement('canvas');
  canvas.width = image.width;
  canvas.height = image.height;
  const context = canvas.getContext('2d');
  if (context && type === 'image/jpeg') {
    // JPEG has no transparency, and a canvas would put black in its place.
    context.fillStyle = '#fff';
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  context?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvasToBlob(canvas, type, quality);
}

/** As `imgSrcToBlob`, but gives a data URL. */
export async function imgSrcToDataURL(
  src: string,
  type?: string,
  crossOrigin?: string,
  quality?: number,
): Promise<string> {
  return blobToDataURL(await imgSrcToBlob(src, type, crossOrigin, quality));
}

async function loadPastCache(src: string, crossOrigin: string): Promise<HTMLImageElement> {
  const credentials = crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
  const url = URL.createObjectURL(await (await fetchPastCache(src, { credentials })).blob());
  return loadImage(url).finally(() => URL.revokeObjectURL(url));
}

function loadImage(src: string, crossOrigin?: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    // An <img> does not tell why it failed.
    const causes = `it is missing${crossOrigin ? ', its site does not allow CORS,' : ''} or it is no picture`;
    image.onload = () => resolve(image);
    image.onerror = () =>
      reject(
        new IntakeError('fetch-failed', `This picture did not load: ${causes}.`, { key: 'error.notLoaded' }),
      );
    image.crossOrigin = crossOrigin || null;
    image.src = src;
  });
}
