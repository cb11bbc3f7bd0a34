import type { Provider } from '@angular/core';
import { ɵOPEN_IMAGE as OPEN_IMAGE } from 'ngx-image-intake';
import {
  blobToDataURL,
  sourceToBlob,
  ɵadmitImage as admitImage,
  ɵoutputFile as outputFile,
  ɵplanRender as planRender,
  type ImageSource,
  type OpenImage,
  type OpenOptions,
} from 'ngx-image-intake/core';
import { createTestImage } from './test-image';

async function openWithoutCanvas(source: ImageSource, settings: OpenOptions = {}): Promise<OpenImage> {
  const blob = await sourceToBlob(source, settings);
  const info = await admitImage(blob, settings);
  return {
    blob,
    info,
    render: async (options = {}) => {
      options.signal?.throwIfAborted();
      const { width, height } = planRender(info, options);
      const name = options.name ?? (blob as Partial<File>).name ?? '';
      const file = outputFile(createTestImage({ width, height }), 'image/png', name);
      return { file, width, height, ...(options.dataURL && { dataURL: await blobToDataURL(file) }) };
    },
    // As a bitmap is once closed, which the components do not draw.
    toBitmap: async () => ({ width: 0, height: 0, close: () => undefined }),
    release: () => undefined,
    close: () => undefined,
  };
}

/**
 * Lets the components and `ImageCropService` work where there is no canvas, as in jsdom. Inspection, rules and
 * crop geometry stay real. Nothing is decoded: each result is a PNG of one colour, in the true size.
 */
export function provideImageIntakeTesting(): Provider[] {
  return [{ provide: OPEN_IMAGE, useValue: openWithoutCanvas }];
}
