import { bootstrapApplication } from '@angular/platform-browser';
import { newFile, painted, sleep, time, type Timing } from '../pages/timing';
import { Bench } from './bench';
import { previews, until } from './previews';

export interface AppPage {
  previewNames(): string[];
  preview(name: string, photo: string): Promise<Timing>;
  /** Shows the picked files. `visibleMs` is when those in view were sharp. */
  many(into: 'previews' | 'field'): Promise<Timing & { visibleMs: number; resultBytes: number }>;
  openCropper(photo: string, mode: 'frame' | 'pan'): Promise<void>;
  startFrames(): void;
  /** The milliseconds between frames since `startFrames`. */
  stopFrames(): number[];
}

function inView(element: Element): boolean {
  return element.getBoundingClientRect().top < innerHeight;
}

async function showMany(app: Bench, files: File[], into: 'previews' | 'field'): Promise<number> {
  const start = performance.now();
  if (into === 'previews') app.many.set(files);
  else {
    const dataTransfer = new DataTransfer();
    files.forEach((file) => dataTransfer.items.add(file));
    const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
    document.querySelector('intake-image-field .add')?.dispatchEvent(event);
  }
  const all = (): Element[] => [...document.querySelectorAll('intake-image-preview')];
  const sharp = (element: Element): boolean =>
    !element.ariaBusy && !!element.querySelector('canvas[width]:not([width="0"])');
  while (all().length < files.length) await sleep(20);
  const visible = all().filter(inView).length;
  while (!all().slice(0, visible).every(sharp)) await sleep(20);
  const visibleMs = performance.now() - start;
  const finished = (): boolean =>
    into === 'previews' ? all().every(sharp) : app.gallery.valid && app.gallery.value.length === files.length;
  while (!finished()) await sleep(50);
  return visibleMs;
}

function pageOf(app: Bench): AppPage {
  let frames: number[] = [];
  let request = 0;
  return {
    previewNames: () => Object.keys(previews),
    preview: async (name, photo) => {
      const file = await newFile(photo);
      const { result: remove, ...timing } = await time(() => previews[name](file, app));
      remove();
      return timing;
    },
    many: async (into) => {
      app.showsField.set(into === 'field');
      await painted();
      const files = [...(document.querySelector<HTMLInputElement>('#pick')?.files ?? [])];
      const { result, ...timing } = await time(() => showMany(app, files, into));
      return {
        ...timing,
        visibleMs: result,
        resultBytes: app.gallery.value.reduce((sum, { size }) => sum + size, 0),
      };
    },
    openCropper: async (photo, mode) => {
      app.mode.set(mode);
      app.cropped.set(await newFile(photo));
      await until(() => document.querySelector('.stage.ready'));
      while (!app.crops()) await sleep(50);
    },
    startFrames: () => {
      frames = [];
      const note = (now: number): void => {
        frames.push(now);
        request = requestAnimationFrame(note);
      };
      request = requestAnimationFrame(note);
    },
    stopFrames: () => {
      cancelAnimationFrame(request);
      return frames.slice(1).map((now, at) => now - frames[at]);
    },
  };
}

void bootstrapApplication(Bench).then(({ components }) =>
  Object.assign(globalThis, { appPage: pageOf(components[0].instance as Bench) }),
);
