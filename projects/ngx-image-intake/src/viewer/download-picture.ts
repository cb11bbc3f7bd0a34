import { inspectImage, saveBlob, sourceToBlob } from 'ngx-image-intake/core';

/** Saves a picture under its name. Where its server shares it only with an `<img>`, it opens in a new tab. */
export async function downloadPicture(source: Blob | string, name: string): Promise<void> {
  try {
    const blob = typeof source === 'string' ? await sourceToBlob(source) : source;
    saveBlob(blob, name ? await nameFor(blob, name) : undefined);
  } catch (error) {
    if (typeof source !== 'string') throw error;
    if (/^https?:$/.test(new URL(source, document.baseURI).protocol)) open(source, '_blank', 'noopener');
  }
}

/** A record may keep its name through an edit that made a PNG of its GIF. */
async function nameFor(blob: Blob, name: string): Promise<string> {
  const { format } = await inspectImage(blob).catch(() => ({ format: undefined }));
  const [, stem, extension] =
    /^(.*)\.(jpe?g|png|gif|webp|avif|heic|jxl|bmp|ico|tiff?|svg)$/is.exec(name) ?? [];
  if (!format || !extension) return name;
  const said = extension.toLowerCase().replace('jpg', 'jpeg').replace(/tif$/, 'tiff');
  return said === format ? name : `${stem}.${format.replace('jpeg', 'jpg')}`;
}
