import { NgZone, PendingTasks, effect, inject, linkedSignal, type Signal } from '@angular/core';
import { FIRST_BATCH } from './tile-sizes';

const BATCH = 12;

/** Follows a list, but grows by a batch a task, so that rendering a large drop does not freeze the page. */
export function injectInBatches<T>(list: Signal<readonly T[]>): Signal<readonly T[]> {
  const zone = inject(NgZone);
  const pendingTasks = inject(PendingTasks);
  const shown = linkedSignal<readonly T[], readonly T[]>({
    source: list,
    computation: (all, before) => all.slice(0, Math.max(FIRST_BATCH, (before?.value.length ?? 0) + 1)),
  });
  effect((onCleanup) => {
    const { length } = shown();
    if (length === list().length) return;
    const grow = (): void => shown.set(list().slice(0, length + BATCH));
    const timer = zone.runOutsideAngular(() => setTimeout(grow));
    const done = pendingTasks.add();
    onCleanup(() => {
      clearTimeout(timer);
      done();
    });
  });
  return shown;
}
