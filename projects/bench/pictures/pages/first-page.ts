// Each library's own way from a File to a JPEG that fits a square, on a page that has done nothing else.
import compress from 'browser-image-compression';
import Compressor from 'compressorjs';
import { blobToBase64String, renderImage } from 'ngx-image-intake/core';
import pica from 'pica';
import { withImage } from './elements';
import { newFile, time, type Timing } from './timing';

const [type, quality] = ['image/jpeg', 0.85];

function compressed(file: File, side: number, useWebWorker: boolean): Promise<Blob> {
  // Its worker would otherwise fetch the library from a CDN.
  const libURL = new URL('browser-image-compression.js', location.href).href;
  return compress(file, { maxWidthOrHeight: side, initialQuality: quality, useWebWorker, libURL });
}

const contenders: Record<string, (file: File, side: number) => Promise<Blob>> = {
  'ngx-image-intake': async (file, side) =>
    (await renderImage(file, { width: side, height: side, fit: 'inside', type })).file,

  compressorjs: (file, side) =>
    new Promise((success, error) => {
      new Compressor(file, {
        maxWidth: side,
        maxHeight: side,
        mimeType: type,
        quality,
        beforeDraw: (context) => (context.imageSmoothingQuality = 'high'),
        success,
        error,
      });
    }),

  'browser-image-compression': (file, side) => compressed(file, side, true),

  'browser-image-compression, no worker': (file, side) => compressed(file, side, false),

  pica: (file, side) =>
    withImage(file, async (image) => {
      const scale = side / Math.max(image.width, image.height);
      const [width, height] = [image.width, image.height].map((length) => Math.round(length * scale));
      const resizer = pica();
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      return resizer.toBlob(await resizer.resize(image, canvas), type, quality);
    }),
};

const firstPage = {
  names: (): string[] => Object.keys(contenders),

  async shrink(
    name: string,
    photo: string,
    side: number,
    keep: boolean,
  ): Promise<Timing & { result: string }> {
    const file = await newFile(photo);
    const timing = await time(() => contenders[name](file, side));
    return { ...timing, result: keep ? await blobToBase64String(timing.result) : '' };
  },
};

export type FirstPage = typeof firstPage;
Object.assign(globalThis, { firstPage });
