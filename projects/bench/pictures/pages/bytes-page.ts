// One photo's pixels, without loss and as each encoder writes them.
import { blobToBase64String, openImage } from 'ngx-image-intake/core';
import { newFile } from './timing';

const type = 'image/jpeg';

const bytesPage = {
  /** Gives a PNG, our JPEG at the default quality, and the canvas's at each of `qualities`, in base64. */
  async encode(photo: string, side: number, qualities: number[]): Promise<string[]> {
    const image = await openImage(await newFile(photo));
    const size = { width: side, height: side, fit: 'inside' } as const;
    const bitmap = await image.toBitmap(size);
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
    const { file } = await image.render({ ...size, type, quality: 0.85 });
    image.close();
    const others = await Promise.all(qualities.map((quality) => canvas.convertToBlob({ type, quality })));
    return Promise.all(
      [await canvas.convertToBlob(), file, ...others].map((blob) => blobToBase64String(blob)),
    );
  },
};

export type BytesPage = typeof bytesPage;
Object.assign(globalThis, { bytesPage });
