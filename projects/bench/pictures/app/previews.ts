// Ways to show a File 400 px wide. Each resolves when the sharp picture is on screen, with its own clean-up.
import { painted } from '../pages/timing';
import type { Bench } from './bench';

type Show = (file: File, app: Bench) => Promise<() => void>;

/** Resolves when `check` holds after a change to the document. */
export function until(check: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!check()) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}

async function showImage(src: string): Promise<() => void> {
  const image = Object.assign(new Image(400), { src });
  image.setAttribute('elementtiming', '');
  if (PerformanceObserver.supportedEntryTypes.includes('element')) {
    // `decode()` would force a full-size decode, which showing a picture does not need.
    document.body.append(image);
    await new Promise((resolve) =>
      new PerformanceObserver((_, observer) => resolve(observer.disconnect())).observe({ type: 'element' }),
    );
  } else {
    await image.decode();
    document.body.append(image);
    await painted();
  }
  return () => {
    image.remove();
    URL.revokeObjectURL(src);
  };
}

export const previews: Record<string, Show> = {
  '<intake-image-preview>': async (file, app) => {
    app.single.set(file);
    await until(() => document.querySelector('.large:not([aria-busy]) canvas[width]:not([width="0"])'));
    await painted();
    return () => app.single.set(null);
  },

  '<img> with an object URL': (file) => showImage(URL.createObjectURL(file)),

  '<img> with a data URL': async (file) => {
    const reader = new FileReader();
    reader.readAsDataURL(file);
    await new Promise((resolve) => (reader.onload = resolve));
    return showImage(reader.result as string);
  },

  'createImageBitmap on a canvas': async (file) => {
    const bitmap = await createImageBitmap(file, { resizeWidth: 400, resizeQuality: 'high' });
    const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: bitmap.height });
    document.body.appendChild(canvas).getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    await painted();
    return () => canvas.remove();
  },
};
