// Each peer's way from picked files to the server's last answer, with every photo fitted to 2048 px at quality 0.85.
import UppyCompressor from '@uppy/compressor';
import Uppy from '@uppy/core';
import XhrUpload from '@uppy/xhr-upload';
import Compressor from 'compressorjs';
import { create, registerPlugin } from 'filepond';
import orientation from 'filepond-plugin-image-exif-orientation';
import resize from 'filepond-plugin-image-resize';
import transform from 'filepond-plugin-image-transform';
import { newFiles, time } from './timing';

const [url, side, quality] = ['/store', 2048, 0.85];
const compression = {
  maxWidth: side,
  maxHeight: side,
  quality,
  beforeDraw: (context: CanvasRenderingContext2D) => (context.imageSmoothingQuality = 'high'),
};

type Store = (files: File[]) => Promise<unknown>;

/** Each sets itself up before the pick. */
const contenders: Record<string, () => Store> = {
  // One photo is compressed at a time and sent at once, which keeps the line busiest.
  'compressorjs with fetch': () => async (files) => {
    const answers: Promise<Response>[] = [];
    for (const file of files) {
      const small = await new Promise<Blob>(
        (success, error) => new Compressor(file, { ...compression, success, error }),
      );
      const body = new FormData();
      body.append('file', small, file.name);
      answers.push(fetch(url, { method: 'POST', body }));
    }
    return Promise.all(answers);
  },

  Uppy: () => {
    const uppy = new Uppy().use(UppyCompressor, compression).use(XhrUpload, { endpoint: url });
    return (files) => {
      files.forEach((file) => uppy.addFile(file));
      return uppy.upload();
    };
  },

  FilePond: () => {
    registerPlugin(orientation, resize, transform);
    const pond = create(document.body.appendChild(document.createElement('div')), {
      allowMultiple: true,
      server: url,
      imageResizeTargetWidth: side,
      imageResizeTargetHeight: side,
      imageResizeMode: 'contain',
      imageTransformOutputQuality: 100 * quality,
    });
    return (files) =>
      new Promise((resolve) => {
        let left = files.length;
        // Its `processfile` event waits for an animation, so the server's answers are counted instead.
        const onload = (answer: string): string => {
          if (!--left) resolve(answer);
          return answer;
        };
        pond.setOptions({ server: { process: { url, onload } } });
        void pond.addFiles(files);
      });
  },
};

const storedPage = {
  names: (): string[] => Object.keys(contenders),

  async store(name: string, photos: string[]): Promise<number> {
    const store = contenders[name]();
    const files = await newFiles(photos);
    return (await time(() => store(files))).ms;
  },
};

export type StoredPage = typeof storedPage;
Object.assign(globalThis, { storedPage });
