import { NgZone, PendingTasks, effect, inject, linkedSignal, type Signal } from '@angular/core';
import { FIRST_BATCH } from './tile-sizes';

const BATCH = 6;
/** A hidden tab has no frames. */
const LONGEST_WAIT = 100;

/** Follows a list, but grows by a batch a frame, so that rendering a large drop does not freeze the page. */
export function injectInBatches<T>(list: Signal<readonly T[]>): Signal<readonly T[]> {
  const zone = inject(NgZone);
  const pendingTasks = inject(PendingTasks);
  const shown = linkedSignal<readonly T[], readonly T[]>({
    source: list,
    computation: (all, before) =>
      all.slice(0, before ? Math.max(BATCH, before.value.length + 1) : FIRST_BATCH),
  });
  effect((onCleanup) => {
    const { length } = shown();
    if (length === list().length) return;
    const grow = (): void => shown.set(list().slice(0, length + BATCH));
    const cancel = zone.runOutsideAngular(() => afterFrame(grow));
    const done = pendingTasks.add();
    onCleanup(() => {
      cancel();
      done();
    });
  });
  return shown;
}

function afterFrame(run: () => void): () => void {
  let timer = setTimeout(run, LONGEST_WAIT);
  const frame = globalThis.requestAnimationFrame?.(() => {
    clearTimeout(timer);
    timer = setTimeout(run);
  });
  return () => {
    clearTimeout(timer);
    globalThis.cancelAnimationFrame?.(frame);
  };
}
