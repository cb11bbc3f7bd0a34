import { ɵreadThumbnail as readThumbnail, type OpenImage, type Size } from 'ngx-image-intake/core';
import type { Task } from '../rendering/inject-task';
import { clearCanvas, showBitmap } from '../rendering/show-bitmap';
import { showSmallFile } from '../rendering/show-small-file';
import { watchSize } from '../rendering/watch-size';

export interface PreviewJob {
  image: OpenImage;
  canvas: HTMLCanvasElement;
  cover: boolean;
  task: Task;
  shown(): void;
}

/** A preview up to this size is cheap to hold, so it is drawn even off screen. A larger one waits its turn in view. */
const SMALL_PIXELS = 65_536;

/** The device pixels that show a picture in a box, and never more than the picture has. */
function pixelsFor({ image: { info }, cover }: PreviewJob, box: Size): Size {
  const scale = (cover ? Math.max : Math.min)(box.width / info.width, box.height / info.height);
  const shown = cover ? box : { width: info.width * scale, height: info.height * scale };
  const most = info.format === 'svg' ? Infinity : 1 / scale;
  const density = Math.min(devicePixelRatio, most, 4096 / Math.max(shown.width, shown.height));
  return { width: Math.round(shown.width * density) || 1, height: Math.round(shown.height * density) || 1 };
}

/** Keeps a canvas filled with a picture at the size that it is displayed, until the signal aborts. */
export function keepDrawn(job: PreviewJob, signal: AbortSignal): void {
  const { canvas, image, task } = job;
  if (typeof IntersectionObserver === 'undefined') return job.shown();
  let box: Size | undefined;
  let inView: boolean | undefined;
  let asked: Size | undefined;
  let sharp = false;

  async function showThumbnail(): Promise<void> {
    const thumbnail = await readThumbnail(image.blob, image.info);
    if (thumbnail) await showSmallFile(canvas, thumbnail, () => !sharp && !signal.aborted);
  }

  function update(): void {
    if (!box?.width || !box.height || inView === undefined) return;
    const need = pixelsFor(job, box);
    const growth = asked ? [need.width / asked.width, need.height / asked.height] : [0];
    if (growth.every((gain) => gain > 0.7 && gain < 1.05)) return;
    if (!inView && need.width * need.height > SMALL_PIXELS) return;
    if (!asked && inView) showThumbnail().catch(() => null);
    asked = need;
    task.run(async (drawing) => {
      const onDraft = (draft: ImageBitmap): void =>
        sharp || drawing.aborted ? draft.close() : showBitmap(canvas, draft);
      const bitmap = await image
        .toBitmap({ ...need, signal: drawing, priority: () => (inView ? 2 : 0), onDraft })
        .finally(image.release);
      if (drawing.aborted) return bitmap.close();
      sharp = true;
      showBitmap(canvas, bitmap);
      job.shown();
    });
  }

  const view = new IntersectionObserver(
    (entries) => {
      inView = entries[entries.length - 1].isIntersecting;
      update();
    },
    { rootMargin: '100px' },
  );
  view.observe(canvas);
  const stopWatching = watchSize(canvas, (size) => {
    box = size;
    update();
  });
  // The observers first report with the next frame, and a picture on screen need not wait for that.
  const { top, bottom } = canvas.getBoundingClientRect();
  if (top < innerHeight && bottom > 0) {
    [inView, box] = [true, { width: canvas.offsetWidth, height: canvas.offsetHeight }];
    update();
  }
  signal.addEventListener('abort', () => {
    view.disconnect();
    stopWatching();
    task.abort();
    clearCanvas(canvas);
  });
}
