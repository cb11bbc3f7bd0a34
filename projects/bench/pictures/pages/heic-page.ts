// From a HEIC file to a JPEG, on a page that has loaded neither decoder yet.
import { renderImage } from 'ngx-image-intake/core';
import { heicDecoder } from 'ngx-image-intake/heic';
import { newFile, time, type Timing } from './timing';

const [type, quality] = ['image/jpeg', 0.85] as const;
const decoders = [heicDecoder()];

const contenders: Record<string, (file: File) => Promise<unknown>> = {
  'ngx-image-intake': (file) => renderImage(file, { type, decoders }),
  'ngx-image-intake, to fit 2048 px': (file) =>
    renderImage(file, { width: 2048, height: 2048, fit: 'inside', type, decoders }),
  'heic-to': async (blob) => (await import('heic-to')).heicTo({ blob, type, quality }),
};

const heicPage = {
  names: (): string[] => Object.keys(contenders),

  async convert(name: string, photo: string): Promise<Timing> {
    const file = await newFile(photo);
    const { ms, gap } = await time(() => contenders[name](file));
    return { ms, gap };
  },
};

export type HeicPage = typeof heicPage;
Object.assign(globalThis, { heicPage });
