// Each library's own way from a File to a centred square JPEG.
import '@angular/compiler';
import Compressor from 'compressorjs';
import Cropper, { type CropperImage, type CropperSelection } from 'cropperjs';
import { CropService, LoadImageService } from 'ngx-image-cropper';
import { canvasToBlob, renderImage, type Rect } from 'ngx-image-intake/core';
import pica from 'pica';
import { withImage } from './elements';

export interface Task {
  /** The centred square of the upright photo. */
  crop: Rect;
  side: number;
}

const [type, quality] = ['image/jpeg', 0.85];
const resizer = pica();
const loader = new LoadImageService();

function square(side: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width: side, height: side });
}

export const contenders: Record<string, (file: File, task: Task) => Promise<Blob>> = {
  'ngx-image-intake': async (file, { crop, side }) =>
    (await renderImage(file, { crop, width: side, type })).file,

  'ngx-image-cropper': async (file, { crop: { x, y, width }, side }) => {
    const loadedImage = await loader.loadImageFile(file, {});
    const input = {
      loadedImage,
      cropper: { x1: x, y1: y, x2: x + width, y2: y + width },
      maxSize: loadedImage.transformed.size,
      options: { format: 'jpeg' as const, imageQuality: quality * 100, resizeToWidth: side },
    };
    const result = await new CropService().crop(input, 'blob');
    [result?.objectUrl, loadedImage.original.objectUrl].forEach((url) => URL.revokeObjectURL(url ?? ''));
    return result?.blob as Blob;
  },

  cropperjs: async (file, { crop, side }) => {
    const container = document.body.appendChild(document.createElement('div'));
    const source = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    // The stage has the crop's shape, and is hidden so that drawing it costs this contender nothing.
    const template = `<cropper-canvas style="width:600px;height:600px;visibility:hidden">
      <cropper-image scalable translatable></cropper-image>
      <cropper-selection x="0" y="0" width="600" height="600"></cropper-selection></cropper-canvas>`;
    const cropper = new Cropper(source, { container, template });
    const image = cropper.getCropperImage() as CropperImage;
    const { naturalWidth, naturalHeight } = await image.$ready();
    const scale = 600 / crop.width;
    const shift = (length: number, start: number): number => ((scale - 1) * length) / 2 - start * scale;
    image.$setTransform(scale, 0, 0, scale, shift(naturalWidth, crop.x), shift(naturalHeight, crop.y));
    const canvas = await (cropper.getCropperSelection() as CropperSelection).$toCanvas({
      width: side,
      height: side,
      beforeDraw: (context) => (context.imageSmoothingQuality = 'high'),
    });
    container.remove();
    URL.revokeObjectURL(source.src);
    return canvasToBlob(canvas, type, quality);
  },

  compressorjs: (file, { side }) =>
    new Promise((success, error) => {
      new Compressor(file, {
        width: side,
        height: side,
        resize: 'cover',
        mimeType: type,
        quality,
        beforeDraw: (context) => (context.imageSmoothingQuality = 'high'),
        success,
        error,
      });
    }),

  pica: (file, { crop, side }) =>
    withImage(file, async (image) => {
      const cropped = square(crop.width);
      cropped.getContext('2d')?.drawImage(image, -crop.x, -crop.y);
      return resizer.toBlob(await resizer.resize(cropped, square(side)), type, quality);
    }),
};
