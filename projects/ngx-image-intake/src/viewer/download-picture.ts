import { saveBlob, sourceToBlob } from 'ngx-image-intake/core';

/** Saves a picture under its name. Where its server shares it only with an `<img>`, it opens in a new tab. */
export async function downloadPicture(source: Blob | string, name: string): Promise<void> {
  try {
    saveBlob(typeof source === 'string' ? await sourceToBlob(source) : source, name || undefined);
  } catch (error) {
    if (typeof source !== 'string') throw error;
    if (/^https?:$/.test(new URL(source, document.baseURI).protocol)) open(source, '_blank', 'noopener');
  }
}
