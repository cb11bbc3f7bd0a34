import { bootstrapApplication } from '@angular/platform-browser';
import { provideImageIntake } from 'ngx-image-intake';
import { heicDecoder } from 'ngx-image-intake/heic';
import { filter, firstValueFrom } from 'rxjs';
import { newFile, newFiles, painted, sleep, time, type Timing } from '../pages/timing';
import { Bench } from './bench';
import { previews, until } from './previews';

export interface AppPage {
  previewNames(): string[];
  preview(name: string, photo: string): Promise<Timing>;
  /** Shows the picked files. `visibleMs` is when those in view were sharp. */
  many(into: 'previews' | 'field'): Promise<Timing & { visibleMs: number; resultBytes: number }>;
  /** Picks a photo in a field. Gives when a picture of it was first on screen, and when the form had its file. */
  pick(photo: string): Promise<Timing & { pictureMs: number; valueMs: number }>;
  /** Picks photos in a field that uploads. Gives the time until the form is valid, with the server's last answer. */
  store(photos: string[]): Promise<number>;
  openCropper(photo: string, mode: 'frame' | 'pan', tools: string): Promise<void>;
  startFrames(): void;
  /** The milliseconds between frames since `startFrames`. */
  stopFrames(): number[];
}

function inView(element: Element): boolean {
  return element.getBoundingClientRect().top < innerHeight;
}

const DRAWN = 'canvas[width]:not([width="0"])';

/** A user opens the chooser and takes seconds over it. Meanwhile the field fetches its code and starts a worker. */
async function showField(app: Bench, kind: 'plain' | 'uploading' = 'plain'): Promise<void> {
  app.field.set(kind);
  await painted();
  // The chooser itself is kept shut.
  addEventListener('click', (event) => event.preventDefault(), { capture: true, once: true });
  app.shownField()?.choose();
  await sleep(700);
}

function pickInField(files: File[]): void {
  const transfer = new DataTransfer();
  files.forEach((file) => transfer.items.add(file));
  const input = document.querySelector('intake-image-field input') as HTMLInputElement;
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function hasValue({ gallery }: Bench, count: number): boolean {
  return gallery.valid && gallery.value.length === count;
}

async function pickOne(app: Bench, file: File): Promise<{ pictureMs: number; valueMs: number }> {
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  const picture = until(() => document.querySelector(`intake-field-tile ${DRAWN}`))
    .then(painted)
    .then(elapsed);
  pickInField([file]);
  while (!hasValue(app, 1)) await sleep(4);
  return { valueMs: elapsed(), pictureMs: await picture };
}

async function showMany(app: Bench, files: File[], into: 'previews' | 'field'): Promise<number> {
  const start = performance.now();
  if (into === 'previews') app.many.set(files);
  else pickInField(files);
  const all = (): Element[] => [
    ...document.querySelectorAll(into === 'field' ? 'intake-field-tile' : 'intake-image-preview'),
  ];
  const sharp = (element: Element): boolean =>
    !element.ariaBusy && !element.querySelector('[aria-busy]') && !!element.querySelector(DRAWN);
  while (all().length < files.length) await sleep(20);
  await painted();
  const visible = all().filter(inView);
  while (!visible.every(sharp)) await sleep(20);
  const visibleMs = performance.now() - start;
  while (!(into === 'previews' ? all().every(sharp) : hasValue(app, files.length))) await sleep(50);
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
      if (into === 'field') await showField(app);
      const files = [...(document.querySelector<HTMLInputElement>('#pick')?.files ?? [])];
      const { result, ...timing } = await time(() => showMany(app, files, into));
      return {
        ...timing,
        visibleMs: result,
        resultBytes: app.gallery.value.reduce((sum, { size }) => sum + size, 0),
      };
    },
    pick: async (photo) => {
      await showField(app);
      const file = await newFile(photo);
      const { result, ...timing } = await time(() => pickOne(app, file));
      return { ...timing, ...result };
    },
    store: async (photos) => {
      await showField(app, 'uploading');
      const files = await newFiles(photos);
      const { ms } = await time(() => {
        pickInField(files);
        return firstValueFrom(app.gallery.statusChanges.pipe(filter(() => hasValue(app, files.length))));
      });
      return ms;
    },
    openCropper: async (photo, mode, tools) => {
      app.tools.set(tools);
      app.mode.set(mode);
      app.cropped.set(await newFile(photo));
      await until(() => document.querySelector('.intake-ready'));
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

void bootstrapApplication(Bench, { providers: [provideImageIntake({ decoders: [heicDecoder()] })] }).then(
  ({ components }) => Object.assign(globalThis, { appPage: pageOf(components[0].instance as Bench) }),
);
