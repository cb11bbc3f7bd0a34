import { renderImage, type RenderOptions } from 'ngx-image-intake/core';
import { heicDecoder } from 'ngx-image-intake/heic';
import { tiffDecoder } from 'ngx-image-intake/tiff';

const input = Object.assign(document.createElement('input'), { type: 'file' });
document.body.append(input);

const memoryPage = {
  /** Renders the picked file. */
  async render(options: RenderOptions): Promise<void> {
    const decoders = [heicDecoder(), tiffDecoder()];
    await renderImage(input.files?.[0] as File, { ...options, type: 'image/jpeg', decoders });
  },
};

export type MemoryPage = typeof memoryPage;
Object.assign(globalThis, { memoryPage });
